#include <filesystem>
#include <fstream>
#include <iterator>

#include "fuzz/targets.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

namespace fs = std::filesystem;

class Corpus : public testing::TestWithParam<std::size_t> {};

TEST_P(Corpus, HasNoFinding) {
  const fuzz::Target& target = fuzz::all_targets()[GetParam()];
  std::size_t inputs = 0;
  for (const fs::directory_entry& entry :
       fs::directory_iterator(fs::path(LMSR_CORPUS) / target.name)) {
    std::ifstream file(entry.path(), std::ios::binary);
    const std::vector<std::uint8_t> bytes(std::istreambuf_iterator<char>(file), {});
    EXPECT_NO_THROW(target.run(bytes)) << entry.path();
    ++inputs;
  }
  EXPECT_GT(inputs, 0U);
}

INSTANTIATE_TEST_SUITE_P(Fuzz, Corpus, testing::Range<std::size_t>(0, fuzz::all_targets().size()),
                         [](const auto& each) {
                           return std::string(fuzz::all_targets()[each.param].name);
                         });

TEST(Fuzz, EveryFolderOfTheCorpusIsATarget) {
  EXPECT_EQ(std::distance(fs::directory_iterator(LMSR_CORPUS), {}),
            std::ssize(fuzz::all_targets()));
}

}  // namespace
}  // namespace lmsr::test
