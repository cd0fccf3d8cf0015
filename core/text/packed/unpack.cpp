#include "text/packed/unpack.hpp"

#include "support/error.hpp"
#include "text/packed/streams.hpp"

namespace leeway {

std::string unpack(const File& file, std::size_t most_bytes) {
  using namespace packed;
  struct Kind {
    std::string_view signature;
    void (*read)(Input&, Output&);
  };
  for (const auto& [signature, read] :
       {Kind{"\x1F\x8B", read_gzip}, Kind{"BZh", read_bzip2}, Kind{"\xFD\x37zXZ", read_xz}}) {
    if (!file.bytes.starts_with(signature)) continue;
    try {
      Input in(file.bytes);
      Output out(most_bytes);
      while (in.rest().starts_with(signature)) read(in, out);
      return std::move(out).finish();
    } catch (const Damaged&) {
      throw InputError(file.path, "the file is cut off or damaged, so it cannot be unpacked",
                       "Use a complete copy");
    } catch (const TooLarge&) {
      throw InputError(file.path,
                       "it unpacks to more than " + std::to_string(most_bytes / 1'000'000) + " MB",
                       "Save only what is needed, in a file of its own");
    }
  }
  return file.bytes;
}

}  // namespace leeway
