#include "input/reader.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using namespace std::string_literals;
using input::Format;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

/// Each record as LINE:HEADER:CHARACTERS, and then any error. It must not matter how bytes arrive.
std::vector<std::string> read(const std::string& bytes, Format format = Format::detect,
                              const std::optional<std::string>& column = std::nullopt) {
  std::vector<std::vector<std::string>> readings;
  for (std::size_t chunk = 1; chunk <= bytes.size() + 1; ++chunk) {
    std::vector<std::string>& records = readings.emplace_back();
    try {
      input::read_records(
          [&] { return input::open_bytes(bytes, chunk); }, "f",
          {.format = format,
           .column = column,
           .limit = 30,
           .warn = [&](const std::string& message) { records.push_back("warning " + message); }},
          [&](const input::Record& r) {
            records.push_back(std::to_string(r.line) + ':' + std::string(r.id().value_or("")) +
                              ':' + input::spelled(r.symbols(), r.format));
          });
    } catch (const input::Error& error) {
      records.emplace_back(error.what());
    }
  }
  EXPECT_THAT(readings, testing::Each(readings.front()));
  return readings.front();
}

TEST(Reader, SplitsLinesAtAnyEndingAndSkipsBlankOnes) {
  EXPECT_THAT(
      read("\n  \nab\r\n\r\n \t\rcd \ref"),
      ElementsAre("3::ab", StartsWith("warning f:6: the line ends in white"), "6::cd ", "7::ef"));
  EXPECT_THAT(read("\xEF\xBB\xBF"
                   "ab\n\xEF\xBB\xBF\xEF\xBC\xA1"),
              ElementsAre("1::ab", "2::\xEF\xBC\xA1"));
  EXPECT_THAT(read(""), ElementsAre());
  EXPECT_THAT(read("   "), ElementsAre());
  EXPECT_THAT(read("LOCUSTS\n>x"), ElementsAre("1::LOCUSTS", HasSubstr("--format"), "2::>x"));
  EXPECT_THAT(read("@home\nID"), ElementsAre("1::@home", "2::ID"));
  EXPECT_THAT(read(";-)"), ElementsAre("1::;-)"));
}

TEST(Reader, ReadsUtf16InBothOrders) {
  const auto both = ElementsAre("1::ab", "2::\xF0\x9F\x98\x80");
  EXPECT_THAT(read("\xFF\xFE"
                   "a\0b\0\r\0\n\0\x3D\xD8\x00\xDE"s),
              both);
  EXPECT_THAT(read("\xFE\xFF\0a\0b\0\n\xD8\x3D\xDE\x00"s), both);
  EXPECT_THAT(read("a\0b\0\n\0\x3D\xD8\x00\xDE"s), both);
  EXPECT_THAT(read("\0a\0b\0\n\xD8\x3D\xDE\x00"s), both);
  EXPECT_THAT(read("\xFF\xFE"
                   "a\0\n\0\x00\xDE"s),
              ElementsAre("1::a", StartsWith("f:2: invalid UTF-16")));
  EXPECT_THAT(read("\xFF\xFE"
                   "a\0b"s),
              ElementsAre(HasSubstr("ends inside a character")));
}

TEST(Reader, NamesTheLineAndTheWayOut) {
  EXPECT_THAT(read("ok\ncaf\xE9\n"),
              ElementsAre("1::ok", testing::AllOf(StartsWith("f:2: invalid UTF-8: byte 4"),
                                                  HasSubstr("--format bytes"))));
  EXPECT_THAT(read("\xFF\xFE\0\0"s), ElementsAre(HasSubstr("UTF-32")));
  EXPECT_THAT(read("\0\0\xFE\xFF"s), ElementsAre(HasSubstr("UTF-32")));
  EXPECT_THAT(read("\n\0I\0"s), ElementsAre(StartsWith("f:2: a NUL byte")));
  EXPECT_THAT(read("abc\0"s), ElementsAre(StartsWith("f:1: a NUL byte")));
  EXPECT_THAT(read("abc\0"s, Format::lines), ElementsAre("1::abc\0"s));
  EXPECT_THAT(read("a\n" + std::string(31, 'b')),
              ElementsAre("1::a", StartsWith("f:2: the record is longer")));
  EXPECT_THAT(read(std::string(31, 'b'), Format::bytes),
              ElementsAre(StartsWith("f: the record is longer")));
  EXPECT_THAT(read("O\4"
                   "1\4;\4>\4:\4>\4"),
              ElementsAre(HasSubstr("UTF-16")));
  EXPECT_THAT(read("\4O\4"
                   "1\4;"),
              ElementsAre(HasSubstr("UTF-16")));
  EXPECT_THAT(read("LOCUS\u00A0p"), ElementsAre(HasSubstr("no-break")));
  EXPECT_THAT(read("a\tb\tc"), ElementsAre("1::a\tb\tc"));
  EXPECT_THAT(read("\t\0\0\0\x0ESnapGene\0"s), ElementsAre(HasSubstr("SnapGene file")));
  EXPECT_THAT(read("\4\"M\x18\0"s), ElementsAre(HasSubstr("lz4")));
}

TEST(Reader, ReadsFastq) {
  for (const std::string text : {"@r1 x\nACgt\n+\n@III\n\n@e\n\n+\n\n@w\nAC\nG\n+w\n+I\n@",
                                 "@r1\rACgt\r+\r@III\r\r@e\r\r+\r\r@w\rAC\rG\r+\r+I\r@\r"})
    EXPECT_THAT(read(text), ElementsAre("1:r1:ACGT", "6:e:", "10:w:ACG"));
  for (const std::string cut :
       {"@b", "@b\nAC", "@b\nAC\n+", "@b\nAC\n+\nI", "@b\nAC\n+\nI\n@c\nA\n+\nI"})
    EXPECT_THAT(read("@a\nA\n+\nI\n" + cut), ElementsAre("1:a:A", HasSubstr("cut short"))) << cut;
  EXPECT_THAT(read("@a\nACGT"), ElementsAre(HasSubstr("cut short")));
  EXPECT_THAT(read("@ann\n@bob\n+1"), ElementsAre("1::@ann", "2::@bob", "3::+1"));
}

TEST(Reader, ReadsGenBankAndEmblAndRefusesEveryCut) {
  const std::string genbank =
      "LOCUS  p1  6 bp  DNA\nDEFINITION  A plasmid.\n  ORIGIN x\nORIGIN\n 1 ttg\n 4 acc\n//";
  const std::string embl =
      "ID   p1; SV 1; 6 BP.\nDE   A plasmid.\nXX\nSQ   Sequence 6 BP;\n ttg 3\n acc 6\n//";
  for (const std::string& record : {genbank, embl}) {
    const std::string first = record + "\r\n\r\n";
    EXPECT_THAT(read(first + record), ElementsAre("1:p1:TTGACC", "9:p1:TTGACC"));
    for (std::size_t size = 1; size < record.size(); ++size)
      EXPECT_THAT(read(first + record.substr(0, size)),
                  ElementsAre("1:p1:TTGACC", StartsWith("f:")))
          << size;
  }
  EXPECT_THAT(read("G Genetic Sequence Data Bank\n  June\n\n" + genbank),
              ElementsAre("4:p1:TTGACC"));
  EXPECT_THAT(read("LOCUS p 3 bp\nORIGIN\n 1 ac\n//"), ElementsAre(HasSubstr("states 3 letters")));
  EXPECT_THAT(read("LOCUS p\nORIGIN\n 1 ac\nLOCUS q\nORIGIN\n//"),
              ElementsAre(HasSubstr("cut short")));
  EXPECT_THAT(read("LOCUS p\nCONTIG join(a)\n//"), ElementsAre(HasSubstr("no sequence")));
}

TEST(Reader, ReadsTablesAsTheyAreSaved) {
  for (const char separator : {',', ';', '\t'}) {
    std::string text =
        "\xEF\xBB\xBFMy list||\r\n||\r\nName|\"a\nb\"|Seq\r\n\"p, \"\"1\"\"\"||tt "
        "ac\r\n||\r\np2|x|\"AC\r\nGT\"";
    std::ranges::replace(text, '|', separator);
    EXPECT_THAT(read(text), ElementsAre(StartsWith("warning f:1: this line is skipped"),
                                        "5:p, \"1\":TTAC", "7:p2:ACGT"));
  }
  EXPECT_THAT(read("id,seq\nTotal,"), ElementsAre(HasSubstr("has no sequence"), "2:Total:"));
  EXPECT_THAT(read("sequence\nac\n\nGT"), ElementsAre("2::AC", "4::GT"));
  EXPECT_THAT(read("n,motif\n1,ac", Format::detect, "Motif"), ElementsAre("2::AC"));
  EXPECT_THAT(read("id,motif\np,ac", Format::detect, "2"), ElementsAre("2:p:AC"));
  EXPECT_THAT(read("p1,TTAC\np2,GG", Format::detect, "2"), ElementsAre("1::TTAC", "2::GG"));
}

TEST(Reader, RefusesATableThatIsUnclearOrDamaged) {
  EXPECT_THAT(read("id,motif\np1,TTAC"), ElementsAre(HasSubstr("'id', 'motif'")));
  EXPECT_THAT(read("seq,sequence\nA,C"), ElementsAre(HasSubstr("more than one")));
  EXPECT_THAT(read("a,b\nc,d", Format::csv), ElementsAre(HasSubstr("'a', 'b'")));
  EXPECT_THAT(read("id,seq\np,A", Format::detect, "3"), ElementsAre(HasSubstr("no column 3")));
  EXPECT_THAT(read("id,seq\np,A\nq"), ElementsAre("2:p:A", HasSubstr("has 1 cells")));
  EXPECT_THAT(read("id,seq\np,q,A"), ElementsAre(HasSubstr("has 3 cells")));
  EXPECT_THAT(read("id,seq\np,\"AC\n"), ElementsAre(HasSubstr("never closed")));
  EXPECT_THAT(read("id,seq\n\"p,A\n\"q\",C"), ElementsAre(HasSubstr("stray quote")));
  EXPECT_THAT(read("id,seq\np," + std::string(31, 'A')), ElementsAre(HasSubstr("longer than")));
}

TEST(Reader, KeepsPlainLinesThatHoldSeparators) {
  EXPECT_THAT(read("3,1,2\n4,5,6"), ElementsAre("1::3,1,2", "2::4,5,6"));
  EXPECT_THAT(read("fig,pear\nplum,yew"), ElementsAre("1::fig,pear", "2::plum,yew"));
  EXPECT_THAT(read("id,seq\np,A", Format::lines), ElementsAre("1::id,seq", "2::p,A"));
  EXPECT_THAT(read("p1,TTAC"), ElementsAre(HasSubstr("--column"), "1::p1,TTAC"));
  EXPECT_THAT(read("list\nid,seq"), ElementsAre("1::list", HasSubstr("--format csv"), "2::id,seq"));
}

TEST(Reader, ReadsFasta) {
  EXPECT_THAT(read("; old\n\n> one x\nAC gt \n\n;note\nNN\n>empty\n >z\r\nu"),
              ElementsAre("3:one:ACGTNN", "8:empty:", "9:z:U"));
  EXPECT_THAT(read("ACGT", Format::fasta), ElementsAre(HasSubstr("must start with a '>'")));
  EXPECT_THAT(read("", Format::fasta), ElementsAre());
  EXPECT_THAT(read(">a\nAC\n>b\nAC>c\n"), ElementsAre("1:a:AC", StartsWith("f:4: a '>' inside")));
  EXPECT_THAT(read(">a\nA\xC2\xA0"), ElementsAre(StartsWith("f:2: byte 0xC2")));
  EXPECT_THAT(read(">\xE9\nA"), ElementsAre(StartsWith("f:1: invalid UTF-8")));
}

TEST(Reader, FindsFastaBehindCommentsAndATitle) {
  EXPECT_THAT(read("# c\n>a\nTTAC\nGGA\n"), ElementsAre("2:a:TTACGGA"));
  EXPECT_THAT(read("# c\r\r # d\r>p\rMEEP"), ElementsAre("4:p:MEEP"));
  const auto titled = StartsWith("warning f:1: this line is skipped as a title");
  EXPECT_THAT(read("My plasmids\n\n>a\n1 ttac\n"), ElementsAre(titled, "3:a:TTAC"));
  EXPECT_THAT(read("Two\nlines\n>a\nxy", Format::fasta), ElementsAre(titled, "3:a:XY"));
  EXPECT_THAT(read("No header", Format::fasta), ElementsAre(titled, HasSubstr("must start with")));
  EXPECT_THAT(read("ACGT\n>a\nACGT", Format::fasta), ElementsAre(HasSubstr("must start with")));
}

TEST(Reader, KeepsAListInWhichAStringStartsLikeAHeader) {
  const auto either = testing::AllOf(StartsWith("warning f:2:"), HasSubstr("--format fasta"));
  EXPECT_THAT(read("apple\n>pear\nplum\n>"),
              ElementsAre("1::apple", either, "2::>pear", "3::plum", "4::>"));
  EXPECT_THAT(read("#tag\n>quote\nhello"), ElementsAre("1::#tag", either, "2::>quote", "3::hello"));
  EXPECT_THAT(read("GGA\n>a\nACGT"), ElementsAre("1::GGA", either, "2::>a", "3::ACGT"));
  EXPECT_THAT(read("# c\n>a\nAC", Format::lines), ElementsAre("1::# c", "2::>a", "3::AC"));
}

TEST(Reader, DropsPositionsAndCommentsFromASequence) {
  EXPECT_THAT(read(">a\n1 ttac\n5 gg\n"), ElementsAre("1:a:TTACGG"));
  EXPECT_THAT(read(">a\n 10  20\nac gt\t4\n>b\n15\n3 5"), ElementsAre("1:a:ACGT", "4:b:1535"));
  EXPECT_THAT(read(">a\nAC; 1 > \xE9\n# x\nG-*. # y\nT"), ElementsAre("1:a:ACG-*.T"));
  EXPECT_THAT(read(">a\nAC\nG?T!\n"), ElementsAre(StartsWith("warning f:3: '?'"), "1:a:ACG?T!"));
  EXPECT_THAT(read(">a\nAC\nG1T\n"), ElementsAre(StartsWith("warning f:3: '1'"), "1:a:ACG1T"));
  EXPECT_THAT(read(">a\n3456\nab12"), ElementsAre(StartsWith("f:3: this record has digits both")));
  EXPECT_THAT(read(">a\nab12\n3456"), ElementsAre(StartsWith("warning f:2"),
                                                  StartsWith("f:3: this record has digits both")));
  EXPECT_THAT(read(">a\nA#C"), ElementsAre(StartsWith("warning f:2: '#'"), "1:a:A#C"));
}

TEST(Reader, RefusesEmptyCellsAndMarksInsideNumbers) {
  for (const auto& [line, cause] :
       {std::pair("5\t\t3\t1", "number 2 is missing"),
        {"\t5\t3", "number 1 is missing"},
        {"5\t \t3", "number 2 is missing"},
        {"1,5;2,5;0,7", "decimal commas"},
        {"3;2,5", "decimal commas"},
        {"1,5 2,5", "decimal commas"},
        {"5,3,\"1,5\",2", "'1,5' looks like a number with decimal commas"},
        {"1,200\t3,400\t900", "digit groups"},
        {"1 200;3 400;900", "digit groups"},
        {"1,200,300, 5", "digit groups"},
        {"-1 200,7", "digit groups"},
        {"1,000,000", "digit groups"},
        {"\"1,200\"", "digit groups"}}) {
    EXPECT_THAT(read(line, Format::ints), ElementsAre(HasSubstr(cause))) << line;
  }
  for (const char* line : {"1,200,3", "1 200 3", "1, 200, 3", "1,\t\t200,\t3", "\t1 200 3",
                           "1\t200\t3\t\t", "1,200,3;", "1;200 3"})
    EXPECT_THAT(read(line, Format::ints), ElementsAre("1::1 200 3")) << line;
}

TEST(Reader, ReadsIntegers) {
  EXPECT_THAT(read("10, 9;+2\t-9223372036854775808\n;;\n7,", Format::ints),
              ElementsAre("1::10 9 2 -9223372036854775808", "3::7"));
  EXPECT_THAT(read("\"1\", 2,,\n1, ,3", Format::ints),
              ElementsAre("1::1 2", StartsWith("f:2: number 2 is missing")));
  EXPECT_THAT(read(";1", Format::ints), ElementsAre(HasSubstr("number 1 is missing")));
  EXPECT_THAT(read("9223372036854775808", Format::ints), ElementsAre(HasSubstr("out of range")));
  for (const char* bad : {"1.5", "0x1", "+-1", "+", "1e3"})
    EXPECT_THAT(read(bad, Format::ints), ElementsAre(HasSubstr("is not an integer")));
}

TEST(Reader, UnpacksGzipMembersAndRefusesDamage) {
  // "ab\nc" as one stored block.
  const std::string member =
      "\x1F\x8B\x08\0\0\0\0\0\0\x03\x01\x04\0\xFB\xFF"
      "ab\nc"
      "\x5C\x88\xD9\xC7"
      "\x04\0\0\0"s;
  EXPECT_THAT(read(member + member + "\0\0"s), ElementsAre("1::ab", "2::cab", "3::c"));
  EXPECT_THAT(read(member.substr(0, member.size() - 1)),
              ElementsAre("1::ab", HasSubstr("cut short")));
  EXPECT_THAT(read(member + "junk"), ElementsAre("1::ab", HasSubstr("damaged")));
  std::string changed = member;
  changed[18] = 'x';
  EXPECT_THAT(read(changed), ElementsAre("1::ab", HasSubstr("damaged")));
}

}  // namespace
}  // namespace lmsr::test
