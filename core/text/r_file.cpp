// R's serialisation, formats 2 and 3, in its default binary form (XDR). Items state no sizes, and
// later ones refer back to earlier ones by number, so even those that are not kept must be parsed.

#include "text/r_file.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/packed/unpack.hpp"

namespace leeway {
namespace {

/// The low byte of an item's first integer.
enum RType : std::uint32_t {
  kSymbol = 1,
  kPairList = 2,
  kFunction = 3,
  kEnvironment = 4,
  kPromise = 5,
  kCall = 6,
  kSpecial = 7,
  kBuiltIn = 8,
  kString = 9,
  kLogicals = 10,
  kIntegers = 13,
  kDoubles = 14,
  kComplexes = 15,
  kStrings = 16,
  kDots = 17,
  kList = 19,
  kExpressions = 20,
  kBytecode = 21,
  kPointer = 22,
  kWeakReference = 23,
  kRaw = 24,
  kS4 = 25,
  kCompact = 238,
  kPairListWithAttributes = 239,
  kCallWithAttributes = 240,
  kBaseEnvironment = 241,
  kEmptyEnvironment = 242,
  kSharedCellUse = 243,
  kSharedCell = 244,
  kPersistent = 247,
  kPackage = 248,
  kNamespace = 249,
  kBaseNamespace = 250,
  kMissing = 251,
  kUnbound = 252,
  kGlobalEnvironment = 253,
  kNull = 254,
  kReference = 255,
};

class RParser {
 public:
  RParser(std::string_view bytes, std::string path) : rest_(bytes), path_(std::move(path)) {}

  RObject read_file() {
    const bool is_workspace = rest_.starts_with("RD") && rest_.size() > 4 && rest_[4] == '\n';
    if (is_workspace) take(5);
    check_form();
    const std::uint32_t format = integer();
    if (format != 2 && format != 3) {
      throw InputError(path_, "it is in format " + std::to_string(format) + " of R's files",
                       "Save it again with version = 3");
    }
    take(8);                           // two versions of R
    if (format == 3) take(integer());  // the encoding
    RObject saved = item();
    if (is_workspace) return saved;
    RObject list;
    list.kind = Kind::list;
    list.items.push_back(std::move(saved));
    return list;
  }

 private:
  using Kind = RObject::Kind;
  static constexpr std::uint32_t kHasAttributes = 0x200, kHasTag = 0x400;

  /// Counts one more level of nesting for as long as it lives.
  class Level {
   public:
    explicit Level(RParser& parser) : depth_(parser.depth_) {
      if (++depth_ > RFile::kMostDepth) parser.refuse_size("its objects are nested too deeply");
    }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --depth_; }

   private:
    int& depth_;
  };

  [[noreturn]] void refuse_damage() const {
    throw InputError(path_, "the file is cut off or damaged", "Use a complete copy");
  }

  [[noreturn]] void refuse_size(const char* problem) const {
    throw InputError(path_, problem, "Save only what is needed, in a file of its own");
  }

  void check_form() {
    if (rest_.starts_with("A\n") || rest_.starts_with("A\r") || rest_.starts_with("B\n") ||
        rest_.starts_with("RDA") || rest_.starts_with("\x28\xB5\x2F\xFD")) {
      throw InputError(path_, "R saved it as text, in a machine's own byte order, or with zstd",
                       "Save it again with the default options of save() or saveRDS()");
    }
    if (rest_.starts_with("version https://git-lfs")) {
      throw InputError(path_, "this is only Git LFS's pointer to the file",
                       "Download the file itself");
    }
    if (!rest_.starts_with("X\n")) {
      throw InputError(path_, "this is not a file that R saved",
                       "Give a complete copy of what save() or saveRDS() wrote");
    }
    take(2);
  }

  std::string_view take(std::size_t count, std::size_t width = 1) {
    if (count > rest_.size() / width) refuse_damage();
    const std::string_view taken = rest_.substr(0, count * width);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::uint32_t integer() {
    std::uint32_t value = 0;
    for (const char byte : take(4)) value = value << 8U | static_cast<unsigned char>(byte);
    return value;
  }

  RObject item() { return item(integer()); }

  void skip(std::uint32_t items) {
    const std::size_t before = kept_;
    while (items-- > 0) item();
    kept_ = before;
  }

  RObject item(std::uint32_t flags) {
    const Level level(*this);
    if (++kept_ + remembered_.size() > RFile::kMostObjects)
      refuse_size("it holds too many objects");
    RObject object;
    switch (flags & 0xFFU) {
      case kNull:
      case kBaseEnvironment:
      case kEmptyEnvironment:
      case kGlobalEnvironment:
      case kBaseNamespace:
      case kMissing:
      case kUnbound: break;
      case kReference: recall(flags >> 8U, object); break;
      case kSymbol:
        object = item();
        remembered_.push_back(object.bytes);
        break;
      case kPersistent:
      case kPackage:
      case kNamespace:
        integer();
        skip(integer());
        remembered_.emplace_back();
        break;
      case kEnvironment:  // whether it is locked; its parent, frame, table and attributes
        remembered_.emplace_back();
        integer();
        skip(4);
        break;
      case kPairList: read_pairs(flags, object); break;
      case kFunction:
      case kPromise:
      case kCall:
      case kDots: skip_code(flags); break;
      case kCompact: read_compact(object); break;
      default:
        read_content(flags & 0xFFU, object);
        if ((flags & kHasAttributes) != 0) object.attributes = item().items;
    }
    return object;
  }

  void recall(std::uint32_t number, RObject& object) {
    if (number == 0) number = integer();
    if (number == 0 || number > remembered_.size()) refuse_damage();
    object.bytes = remembered_[number - 1];
    object.kind = object.bytes.empty() ? Kind::other : Kind::string;
  }

  /// Of the types whose attributes follow them.
  void read_content(std::uint32_t type, RObject& object) {
    switch (type) {
      case kLogicals:
      case kIntegers:
      case kDoubles:
        object.kind = type == kDoubles ? Kind::doubles : Kind::integers;
        object.bytes = take(integer(), type == kDoubles ? 8 : 4);
        break;
      case kString:
        object.kind = Kind::string;
        if (const std::uint32_t length = integer(); length != ~0U) object.bytes = take(length);
        break;
      case kStrings:
      case kList:
      case kExpressions:
        object.kind = Kind::list;
        for (std::uint32_t left = integer(); left > 0; --left) object.items.push_back(item());
        break;
      case kComplexes: take(integer(), 16); break;
      case kRaw:
      case kSpecial:
      case kBuiltIn: take(integer()); break;
      case kPointer:
      case kWeakReference:
        remembered_.emplace_back();
        skip(type == kPointer ? 2 : 0);
        break;
      case kBytecode:
        integer();
        skip_bytecode();
        break;
      case kS4: break;
      default: refuse_damage();
    }
  }

  /// Each cell holds its attributes, its tag, its value and then the next cell.
  void read_pairs(std::uint32_t flags, RObject& list) {
    list.kind = Kind::list;
    do {
      if ((flags & kHasAttributes) != 0) skip(1);
      const std::string_view tag = (flags & kHasTag) != 0 ? item().bytes : "";
      list.items.push_back(item());
      list.items.back().tag = tag;
      flags = integer();
    } while ((flags & 0xFFU) == kPairList);
    item(flags);
  }

  void skip_code(std::uint32_t flags) {
    const std::size_t before = kept_;
    RObject cells;
    read_pairs(flags, cells);
    kept_ = before;
  }

  /// A class, its state and the attributes. Numbers that stand for strings are left as numbers.
  void read_compact(RObject& object) {
    const std::string_view name = item().text(0);
    RObject state = item();
    if (name.starts_with("compact_") && state.kind == Kind::doubles && state.size() == 3) {
      object.kind = Kind::sequence;
      object.bytes = state.bytes;
    } else if ((name.starts_with("wrap_") || name == "deferred_string") && !state.items.empty()) {
      object = std::move(state.items.front());
    }
    object.attributes = item().items;
  }

  void skip_bytecode() {
    const Level level(*this);
    skip(1);
    for (std::uint32_t constants = integer(); constants > 0; --constants) {
      const std::uint32_t type = integer();
      type == kBytecode ? skip_bytecode() : skip_constant(type);
    }
  }

  /// Calls within bytecode have a form of their own, in which cells may be shared.
  void skip_constant(std::uint32_t type) {
    const Level level(*this);
    for (;; type = integer()) {
      if (type == kSharedCellUse) {
        integer();
        return;
      }
      if (type == kSharedCell) {
        integer();
        type = integer();
      }
      const bool has_attributes = type == kPairListWithAttributes || type == kCallWithAttributes;
      if (!has_attributes && type != kPairList && type != kCall) return skip(1);
      skip(has_attributes ? 2 : 1);
      skip_constant(integer());
    }
  }

  std::string_view rest_;
  std::string path_;
  std::vector<std::string_view> remembered_;  ///< a symbol's name, or else nothing
  std::size_t kept_ = 0;
  int depth_ = 0;
};

}  // namespace

bool is_r_file(const File& file) {
  const std::string name = lower_case(file.name());
  if (name.starts_with("._")) return false;  // macOS's notes on the file of that name
  return name.ends_with(".rdata") || name.ends_with(".rda") || name.ends_with(".rds");
}

RFile::RFile(const File& file)
    : bytes_(std::make_unique<const std::string>(unpack(file, kMostBytes))),
      objects_(RParser(*bytes_, file.path).read_file()) {}

}  // namespace leeway
