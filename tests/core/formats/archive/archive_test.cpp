#include "core/formats/ipc2581/ipc2581_format.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ntd/ntd_format.h"
#include "core/formats/package.h"
#include "tests/core/formats/ipc2581/ipc2581_fixture.h"

#include <QDataStream>
#include <QDir>
#include <QTemporaryDir>

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

namespace coppertrace::testing {
namespace {

using ArchivedFiles = std::vector<std::pair<QByteArray, QByteArray>>;

QByteArray packed(const char* format, const ArchivedFiles& files, const char* filter = nullptr,
                  const char* password = nullptr) {
    QByteArray bytes(1 << 20, '\0');
    std::size_t used = 0;
    archive* const writer = archive_write_new();
    archive_write_set_format_by_name(writer, format);
    if (filter != nullptr) {
        archive_write_add_filter_by_name(writer, filter);
    }
    if (password != nullptr) {
        archive_write_set_options(writer, "zip:encryption=zipcrypt");
        archive_write_set_passphrase(writer, password);
    }
    archive_write_set_bytes_in_last_block(writer, 1);
    archive_write_open_memory(writer, bytes.data(), bytes.size(), &used);
    for (const auto& [name, content] : files) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, content.size());
        archive_write_header(writer, entry);
        archive_write_data(writer, content.data(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return bytes.first(static_cast<qsizetype>(used));
}

// libarchive writes no rar, so this lays out a version 4 archive of one stored file.
QByteArray storedRar(const QByteArray& name, const QByteArray& content) {
    const auto sumOf = [](const QByteArray& bytes) {
        return static_cast<quint32>(crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
    };
    const auto fields = [](auto... values) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << values);
        return bytes;
    };
    const auto block = [&](quint8 type, quint16 flags, const QByteArray& rest) {
        const QByteArray header = fields(type, flags, quint16(7 + rest.size())) + rest;
        return QByteArray(fields(quint16(sumOf(header))) + header);
    };
    const auto size = static_cast<quint32>(content.size());
    const QByteArray file = fields(size, size, quint8(3), sumOf(content), quint32(0), quint8(20), quint8(0x30),
                                   quint16(name.size()), quint32(0100644)) +
                            name;
    return QByteArray("Rar!\x1A\x07\0", 7) + block(0x73, 0, QByteArray(6, '\0')) + block(0x74, 0x8000, file) + content +
           block(0x7B, 0, {});
}

// Sets a byte of the first member, both in its own header and in the zip's directory, where fields lie 2 further on.
QByteArray withFirstMemberByte(QByteArray zip, qsizetype offset, char value) {
    zip[offset] = value;
    zip[zip.indexOf("PK\1\2") + offset + 2] = value;
    return zip;
}

QByteArray boardOnNet(const QString& net) {
    return Ipc2581File{xmlSet("A", "net='" + net + "'", xmlPad(1, 1, "U1-1"))}.bytes();
}

Job jobInArchive(const QByteArray& bytes, const QStringList& members = {}) {
    return readJob({{{}, "fab.dat", bytes}}, {.members = members});
}

QByteArray gerberLayer() {
    return "%FSLAX46Y46*%\n%MOMM*%\n%ADD10C,0.2*%\nD10*\nX0Y0D03*\nM02*\n";
}

QByteArray twoPadNetlist() {
    return "P  JOB   SAMPLE\nP  UNITS CUST 0\n"
           "327CLK              U1    -1          A01X+010000Y+010000X0400Y0400R000 S2      \n"
           "327CLK              U2    -1          A01X+020000Y+010000X0400Y0400R000 S2      \n999\n";
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void opensWhateverTheNameSays_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("member");
        const QByteArray board = boardOnNet("N");
        const ArchivedFiles files{{"top.xml", gerberLayer()}, {"empty", ""}, {"out/board.txt", board}};
        for (const char* filter : {"gzip", "bzip2", "xz"}) {
            QTest::newRow(filter) << packed("raw", {{"", board}}, filter) << "fab.dat";
        }
        QTest::newRow("two gzip streams")
            << QByteArray(packed("raw", {{"", board.left(99)}}, "gzip") + packed("raw", {{"", board.mid(99)}}, "gzip"))
            << "fab.dat";
        QTest::newRow("zip") << packed("zip", files) << "out/board.txt";
        QTest::newRow("7z") << packed("7zip", files) << "out/board.txt";
        QTest::newRow("rar") << storedRar("board.txt", board) << "board.txt";
        QTest::newRow("tar.gz") << packed("ustar", files, "gzip") << "out/board.txt";
        QTest::newRow("nested") << packed("zip", {{"a/in.zip", packed("zip", files)}}) << "a/in.zip/out/board.txt";
        QTest::newRow("gzip in zip") << packed("zip", {{"b.xml.gz", packed("raw", {{"", board}}, "gzip")}}) << "b.xml";
        QTest::newRow("one netlist twice") << packed("zip", {{"one", board}, {"two", board}}) << "one";
    }

    void opensWhateverTheNameSays() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, member);
        const Job job = jobInArchive(bytes);
        QCOMPARE(job.sources.front().name, member);
        QCOMPARE(job.boards.front().nets.front().name, "N");
    }

    void letsTheUserPickAmongSeveral() {
        const QByteArray zip = packed(
            "zip", {{"a/x.xml", boardOnNet("A")}, {"b/x.xml", boardOnNet("B")}, {"b/test.ipc", twoPadNetlist()}});
        try {
            jobInArchive(zip);
            QFAIL("One was taken unasked.");
        } catch (const SeveralNetlists& several) {
            QCOMPARE(several.members().size(), 3U);
            QVERIFY(several.members()[1].name == "b/x.xml" && several.members()[1].format == ipc2581Format);
            QCOMPARE(several.members()[2].format, ipc356Format);
        }
        QCOMPARE(jobInArchive(zip, {"b/x.xml"}).boards.front().nets.front().name, "B");
        QCOMPARE(jobInArchive(zip, {"TEST.IPC"}).boards.front().nets.front().name, "CLK");
        QVERIFY_THROWS_EXCEPTION(SeveralNetlists, jobInArchive(zip, {"x.xml"}));
        QVERIFY(refusalOf(zip, {.members = {"y.xml"}}).contains("no netlist named y.xml. It holds a/x.xml"));
    }

    void offersTheNtdOfTheSameNameAsACompanion() {
        const auto byFirstLetter = [](FileEntry& file, QByteArrayView start) {
            file.format = start.startsWith('T') ? ntdFormat : ipc356Format;
        };
        const Input zip{{}, "z", packed("zip", {{"other.ntd", "T1"}, {"b.ipc", "N"}, {"B.NTD", "T2"}})};
        const ChosenFiles chosen = chooseFiles({listPackage(zip, {}, {}, byFirstLetter)}, {});
        QCOMPARE(chosen.netlists.size(), 1U);
        QCOMPARE(readEntry(chosen.offered.at(0)).bytes, "T2");
    }

    void unpacksArtworkOnlyWhenItIsRead() {
        const auto asArtwork = [](FileEntry& file, QByteArrayView) {
            file.format = FileFormat{.key = "art", .role = FormatRole::Artwork};
        };
        const QByteArray large(600'000, 'x');
        const Input zip{{}, "z", packed("zip", {{"a", large}, {"in.zip", packed("zip", {{"b", "2"}})}, {"c", "3"}})};
        FileSet files = chooseFiles({listPackage(zip, {}, {}, asArtwork)}, {}).artwork;
        QVERIFY(std::ranges::none_of(files, [](const FileEntry& file) { return file.bytes.has_value(); }));
        std::ranges::reverse(files);
        std::vector<Diagnostic> warnings;
        const std::vector<Input> inputs = readEntries(files, warnings);
        QVERIFY(inputs.size() == 3 && warnings.empty());
        QVERIFY(inputs[0].bytes == "3" && inputs[1].name == "in.zip/b" && inputs[1].bytes == "2");
        QCOMPARE(inputs[2].bytes, large);
    }

    void saysWhyThereIsNothingToOpen() {
        QVERIFY(refusalOf(packed("zip", {{"read-me.txt", "hello"}})).contains("holds no IPC-D-356"));
        QVERIFY(refusalOf(packed("zip", {{"xl/workbook.xml", "<workbook/>"}})).contains("is a spreadsheet workbook"));
        QVERIFY(refusalOf(packed("ustar", {{"job/matrix/matrix", "STEP {\n}\n"}}, "gzip")).contains("ODB++"));
        QVERIFY(refusalOf(packed("zip", {{"b.xml", boardOnNet("N")}}, nullptr, "secret")).contains("password"));
    }

    void noticesDamage() {
        QByteArray gzip = packed("raw", {{"", boardOnNet("N")}}, "gzip");
        QVERIFY(refusalOf(gzip.chopped(30)).contains("damaged"));
        gzip[gzip.size() - 6] = static_cast<char>(~gzip[gzip.size() - 6]);
        QVERIFY(refusalOf(gzip).contains("checksum"));
        QByteArray zip = packed("zip", {{"b.xml", boardOnNet("N")}});
        zip[200] = static_cast<char>(~zip[200]);
        QVERIFY(refusalOf(zip).contains("damaged"));
        const Job job = jobInArchive(packed("zip", {{"old.gz", gzip}, {"b.xml", boardOnNet("N")}}));
        QVERIFY(reports(job, Severity::Warning, "damaged"));
    }

    void checksEveryStreamOfAGzip() {
        const QByteArray first = packed("raw", {{"", twoPadNetlist().left(99)}}, "gzip");
        const QByteArray second = packed("raw", {{"", twoPadNetlist().mid(99)}}, "gzip");
        const auto withWrongSum = [](QByteArray gzip) {
            gzip[gzip.size() - 6] = static_cast<char>(~gzip[gzip.size() - 6]);
            return gzip;
        };
        const QByteArray padding(64, '\0');
        QCOMPARE(refusalOf(first + second + padding), QString());
        QVERIFY(refusalOf(withWrongSum(first) + second).contains("checksum"));
        QVERIFY(refusalOf(first + withWrongSum(second) + padding).contains("checksum"));
        QVERIFY(refusalOf(first + 'x' + second.mid(1)).contains("damaged"));
    }

    void passesOverAMemberThatItCannotRead() {
        const QByteArray zip = packed("zip", {{"notes.pdf", QByteArray(500, 'n')}, {"b.ipc", twoPadNetlist()}});
        constexpr char deflate64 = 9;
        constexpr char lockedWithSizesAfterData = 9;
        QVERIFY(reports(jobInArchive(withFirstMemberByte(zip, 8, deflate64)), Severity::Warning,
                        "notes.pdf in fab.dat is compressed"));
        QVERIFY(reports(jobInArchive(withFirstMemberByte(zip, 6, lockedWithSizesAfterData)), Severity::Warning,
                        "notes.pdf in fab.dat is locked"));
    }

    void readsMemberNamesInAnyLocale() {
        const auto nameRead = [](const QByteArray& name, char highFlags) {
            const QByteArray standIn(name.size(), 'Q');
            const QByteArray zip = packed("zip", {{standIn, twoPadNetlist()}}).replace(standIn, name);
            return jobInArchive(withFirstMemberByte(zip, 7, highFlags)).sources.front().name;
        };
        constexpr char markedAsUtf8 = 8;
        QCOMPARE(nameRead("схема.ipc", markedAsUtf8), "схема.ipc");
        QCOMPARE(nameRead("схема.ipc", 0), "схема.ipc");
        QCOMPARE(nameRead("\xE1\xE5\xA5\xAC\xA0.ipc", 0), "схема.ipc");
        QCOMPARE(nameRead("Pr\x81"
                          "fung.ipc",
                          0),
                 "Prüfung.ipc");
        QCOMPARE(nameRead("\xB5\xE7\xC2\xB7\xB0\xE5.ipc", 0), "电路板.ipc");
    }

    void opensAFolderWithItsArchives() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("out"));
        QFile file(folder.filePath("out/fab.zip"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(packed("zip", {{"b.ipc", twoPadNetlist()}})) > 0);
        file.close();
        QCOMPARE(openJob({folder.path()}).sources.front().name, "out/fab.zip/b.ipc");
    }

    void stopsAtItsLimits() {
        const auto refusal = [](const QByteArray& bytes, const ArchiveLimits& limits) {
            try {
                std::ignore = listPackage({{}, "z", bytes}, {}, limits,
                                          [](FileEntry& file, QByteArrayView) { file.format = ipc356Format; });
                return QString();
            } catch (const Error& error) {
                return error.message();
            }
        };
        const ArchivedFiles large{{"n", QByteArray(3 << 20, 'x')}};
        QVERIFY(refusal(packed("zip", large), {.unpackedBytes = 2 << 20}).contains("more than 2 MiB"));
        QVERIFY(refusal(packed("raw", large, "gzip"), {.unpackedBytes = 2 << 20}).contains("more than 2 MiB"));
        QVERIFY(refusal(packed("zip", {{"a", "1"}, {"b", "2"}}), {.files = 1}).contains("more than 1 files"));
        QVERIFY(refusal(packed("zip", large), {.listedBytes = 2 << 20}).contains("more than 2 MiB"));
        QVERIFY(refusal(packed("raw", {{"", QByteArray(40 << 20, 'x')}}, "gzip"), {.expansion = 100})
                    .contains("more than 100 times its size"));
        QByteArray nested = "netlist";
        for (int depth = 0; depth < 8; ++depth) {
            nested = packed("zip", {{"in", nested}});
        }
        QCOMPARE(refusal(nested, {}), QString());
        QVERIFY(refusal(packed("zip", {{"in", nested}}), {}).contains("nested more than 8"));
    }
};

COPPERTRACE_TEST(ArchiveTest)

} // namespace coppertrace::testing

#include "archive_test.moc"
