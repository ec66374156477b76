#include <limits>

#include "cli/commands/problems.hpp"
#include "cli/output.hpp"
#include "lmsr/quantum.hpp"

namespace lmsr::cli {
namespace {

class Generate final : public Command {
 public:
  void declare(Arguments& arguments) override {
    Names<std::string_view> names;
    for (const std::string_view name : families()) names.emplace_back(name, name);
    arguments.choice("--family", family_, names, "The default is random");
    arguments.option("--length", "N",
                     "Up to 2^26, such as 6407 or 2^23. Exact ties may need a few less",
                     [this](const std::string& given) {
                       const double length = input::parse_huge_count(given);
                       if (length > quantum::max_length)
                         throw input::Error("must be at most 2^26, not " + given);
                       length_ = static_cast<std::size_t>(length);
                     });
    arguments.choice("--alphabet", alphabet_, alphabet_names(), "The default is lower");
    arguments.count("--seed", seed_, 0, std::numeric_limits<std::uint64_t>::max(),
                    "The default is 0");
  }

  Status run() override {
    if (!length_) throw input::Error("generate needs --length");
    print(family_member(family_, *length_, seed_, alphabet_));
    print("\n");
    return Status::fine;
  }

 private:
  std::string_view family_ = "random";
  std::optional<std::size_t> length_;
  Alphabet alphabet_ = Alphabet::lower;
  std::uint64_t seed_ = 0;
};

}  // namespace

CommandPointer generate_command() { return std::make_unique<Generate>(); }

}  // namespace lmsr::cli
