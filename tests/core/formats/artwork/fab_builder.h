#pragma once

#include "core/analysis/checks/check.h"
#include "core/formats/open.h"

namespace coppertrace::testing {

// A place in millimetres.
struct Xy {
    double x = 0;
    double y = 0;
};

// Writes a Gerber file. Sizes are in millimetres.
class GerberText {
public:
    GerberText& flash(Xy place, const QByteArray& aperture = "C,1");
    GerberText& stroke(const std::vector<Xy>& path, double width = 0.2);
    GerberText& rectangle(Xy low, Xy high);
    GerberText& clear() { return add("%LPC*%"); }
    GerberText& dark() { return add("%LPD*%"); }
    GerberText& add(const QByteArray& command);

    // Of all that is drawn from now on.
    Xy origin;

    [[nodiscard]] QByteArray bytes(const QByteArray& function) const;

private:
    void select(const QByteArray& aperture);
    [[nodiscard]] QByteArray coordinates(Xy place) const;

    QByteArray m_body;
    int m_nextCode = 10;
};

// A small fabrication package. Each call adds a thing to the netlist and to the artwork alike.
class FabBuilder {
public:
    explicit FabBuilder(int layerCount = 2);

    [[nodiscard]] GerberText& layer(int number) { return m_layers.at(static_cast<std::size_t>(number - 1)); }
    // A round surface pad of 1 mm on the top, which the netlist gives as a square. `name` is such as "R1-2".
    FabBuilder& pad(const QByteArray& net, const QByteArray& name, Xy place);
    // A hole of 0.3 mm, with pads of 0.6 mm on the outer layers. Without a net, only the drill file has it.
    FabBuilder& via(const QByteArray& net, Xy place);
    // The same pad in the netlist only.
    FabBuilder& listPad(const QByteArray& net, const QByteArray& name, Xy place, int layer = 1);
    void setOrigin(Xy origin);

    QByteArray records;
    QByteArray holes; // the body of the drill file
    std::vector<Input> otherFiles;

    [[nodiscard]] Input netlist() const;
    // The copper from the top, as board-L1.gbr and so on, then board.drl and the other files.
    [[nodiscard]] std::vector<Input> artwork() const;
    [[nodiscard]] std::vector<Input> files() const;
    [[nodiscard]] Job open(const OpenOptions& options = {}) const { return readJob(files(), options); }

private:
    std::vector<GerberText> m_layers;
    Xy m_origin;
};

// The net of the copper at a place: "-" where it has no net, and empty where there is none.
[[nodiscard]] QString netAt(const Job& job, int layer, Xy place);
// The shorts and opens that the checks report as an error or a warning.
[[nodiscard]] std::vector<Finding> faultsOf(const Job& job);
// "short A B" or "open A" for each of those, sorted.
[[nodiscard]] QStringList describeFaults(const Job& job);

} // namespace coppertrace::testing
