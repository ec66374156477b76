#include "cli/junit.hpp"

#include <fmt/format.h>

#include <pugixml.hpp>
#include <sstream>

#include "check/display.hpp"

namespace lmsr::cli {

std::string junit_report(const std::string& suite, const std::vector<TestResult>& results) {
  pugi::xml_document document;
  pugi::xml_node root = document.append_child("testsuites").append_child("testsuite");
  root.append_attribute("name") = suite.c_str();
  root.append_attribute("tests") = results.size();
  root.append_attribute("failures") =
      std::ranges::count(results, Status::failed, &TestResult::status);
  root.append_attribute("errors") =
      std::ranges::count(results, Status::undecided, &TestResult::status);
  for (const TestResult& result : results) {
    pugi::xml_node test = root.append_child("testcase");
    test.append_attribute("classname") = suite.c_str();
    test.append_attribute("name") = result.name.c_str();
    // The schema wants a decimal, which has no exponent.
    test.append_attribute("time") = fmt::format("{:.3f}", result.seconds).c_str();
    // XML 1.0 cannot hold control characters, even escaped.
    const std::string text = detail::printable(result.text);
    if (result.status == Status::fine) {
      test.append_child("system-out").text() = text.c_str();
      continue;
    }
    pugi::xml_node problem =
        test.append_child(result.status == Status::failed ? "failure" : "error");
    problem.append_attribute("message") = text.substr(0, text.find('\n')).c_str();
    problem.text() = text.c_str();
  }
  std::ostringstream xml;
  document.save(xml, "  ");
  return xml.str();
}

}  // namespace lmsr::cli
