#include <lmsr/rotation.hpp>
#include <lmsr/testing/gtest.hpp>
#include <lmsr/testing/rapidcheck.hpp>

namespace {

std::size_t mine(const std::string& s) { return lmsr::booth(s); }

TEST(Mine, Conforms) { EXPECT_THAT(&mine, lmsr::Conforms({.max_length = 8})); }

TEST(Mine, AgreesOnHardStrings) {
  EXPECT_TRUE(rc::check([] {
    const std::string s = *lmsr::gen::hard_string();
    RC_ASSERT(mine(s) == lmsr::least_rotation(s));
  }));
}

}  // namespace
