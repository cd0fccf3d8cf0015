// The core built natively, behind the same JSON interface as the WebAssembly module, so that a
// test can put the same questions to both.
//
//   ask FOLDER IMPORT_OPTIONS QUESTION...      prints one line of JSON per question

#include <iostream>

#include "helpers/folder.hpp"
#include "importing.hpp"

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv, argv + argc);
  try {
    leeway::Session session(leeway::import_files(read_folder(arguments.at(1)), nullptr,
                                                 leeway::parse_request(arguments.at(2))));
    for (std::size_t i = 3; i < arguments.size(); ++i)
      std::cout << session.ask(arguments[i]) << '\n';
  } catch (...) {
    std::cerr << leeway::describe_current_error() << '\n';
    return 1;
  }
}
