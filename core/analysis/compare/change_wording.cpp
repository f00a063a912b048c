#include "core/analysis/compare/change_wording.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"

namespace coppertrace {

namespace {

QString shortListOf(const QStringList& names) {
    constexpr qsizetype maxListed = 6;
    const QString listed = names.mid(0, maxListed).join(u", ");
    return names.size() > maxListed ? Tr::tr("%1 and %n more", nullptr, names.size() - maxListed).arg(listed) : listed;
}

QString stateOfPoint(bool exists, const QString& net) {
    if (!exists) {
        return Tr::tr("no point");
    }
    return net.isEmpty() ? Tr::tr("no net") : readableName(net);
}

QString describeRelocation(const DesignChange& change, DisplayUnit unit) {
    const QString apart = formatLength(distance(change.position, change.positionAfter), unit);
    if (change.position == change.positionAfter) {
        return Tr::tr("%1 is on another layer.").arg(pinsOf(change));
    }
    if (change.netBefore == change.netAfter) {
        return Tr::tr("%1 was shifted by %2.").arg(pinsOf(change), apart);
    }
    return Tr::tr("%1 was shifted by %2, and its net is now %3.").arg(pinsOf(change), apart, stateAfter(change));
}

} // namespace

QString keyOf(DesignChangeKind kind) {
    constexpr std::array keys{"moved",   "joined",  "split", "connected", "disconnected",
                              "shifted", "removed", "added", "renamed"};
    return QLatin1String(keys.at(static_cast<std::size_t>(kind)));
}

QString titleOf(DesignChangeKind kind) {
    const std::array titles{Tr::tr("Other net", "a change"),
                            Tr::tr("Nets joined"),
                            Tr::tr("Net split"),
                            Tr::tr("Connected", "a change"),
                            Tr::tr("Disconnected", "a change"),
                            Tr::tr("Shifted"),
                            Tr::tr("Removed", "a change"),
                            Tr::tr("Added", "a change"),
                            Tr::tr("Renamed")};
    return titles.at(static_cast<std::size_t>(kind));
}

Severity severityOf(DesignChangeKind kind) {
    if (kind == DesignChangeKind::Renamed) {
        return Severity::Note;
    }
    return kind <= DesignChangeKind::Disconnected ? Severity::Error : Severity::Warning;
}

QString pinsOf(const DesignChange& change) {
    return change.pins.isEmpty() ? Tr::tr("%n unnamed point(s)", nullptr, static_cast<qsizetype>(change.pointCount))
                                 : shortListOf(change.pins);
}

QString stateBefore(const DesignChange& change) {
    return stateOfPoint(change.inFirst.has_value(), change.netBefore);
}

QString stateAfter(const DesignChange& change) {
    return stateOfPoint(change.inSecond.has_value(), change.netAfter);
}

QString describe(const DesignChange& change, DisplayUnit unit) {
    const QString pins = pinsOf(change);
    const QString before = stateBefore(change);
    const QString after = stateAfter(change);
    switch (change.kind) {
    case DesignChangeKind::Moved:
        return Tr::tr("%1 moved from %2 to %3.").arg(pins, before, after);
    case DesignChangeKind::Joined:
        return Tr::tr("All of %1 (%2) is now joined to %3.").arg(before, pins, after);
    case DesignChangeKind::Split:
        return Tr::tr("%1 left %2 for a separate net, %3.").arg(pins, before, after);
    case DesignChangeKind::Connected:
        return Tr::tr("%1 had no net and went to %2.").arg(pins, after);
    case DesignChangeKind::Disconnected:
        return Tr::tr("%1 lost the connection to %2.").arg(pins, before);
    case DesignChangeKind::Relocated:
        return describeRelocation(change, unit);
    case DesignChangeKind::Removed:
        return Tr::tr("%1 (%2) was removed.").arg(pins, before);
    case DesignChangeKind::Added:
        return Tr::tr("%1 (%2) was added.").arg(pins, after);
    case DesignChangeKind::Renamed:
        break;
    }
    return Tr::tr("%1 was renamed to %2.").arg(before, after);
}

QString summaryOf(const Comparison& comparison) {
    const auto count = [&comparison](Severity severity) {
        return std::ranges::count(comparison.changes, severity,
                                  [](const DesignChange& change) { return severityOf(change.kind); });
    };
    QStringList sentences;
    if (!comparison.hasFindings()) {
        sentences << Tr::tr("The two files have the same points and connections.");
    } else if (count(Severity::Error) > 0) {
        sentences << Tr::tr("%n connection(s) changed.", nullptr, count(Severity::Error));
    } else {
        sentences << Tr::tr("The points that both files have are connected alike.");
    }
    if (count(Severity::Warning) > 0) {
        sentences << Tr::tr("%n point(s) added, removed or shifted.", nullptr, count(Severity::Warning));
    }
    if (count(Severity::Note) > 0) {
        sentences << Tr::tr("%n net(s) renamed.", nullptr, count(Severity::Note));
    }
    return sentences.join(u' ');
}

QStringList describeAlignment(const Comparison& comparison, DisplayUnit unit) {
    const auto& [placement, swapsSides] = comparison.alignment;
    QStringList steps;
    if (placement.mirrored) {
        steps << (swapsSides ? Tr::tr("turned over") : Tr::tr("mirrored"));
    }
    if (placement.rotation != Angle()) {
        steps << Tr::tr("rotated %1°").arg(placement.rotation.degrees());
    }
    if (placement.offset != Point()) {
        steps << Tr::tr("offset %1").arg(formatPoint(placement.offset, unit));
    }
    return {steps.isEmpty() ? Tr::tr("The two files have the same origin.")
                            : Tr::tr("Alignment: %1.").arg(steps.join(u", ")),
            Tr::tr("%1 of %2 points match; the second file has %3.")
                .arg(comparison.matched)
                .arg(comparison.firstPoints)
                .arg(comparison.secondPoints)};
}

} // namespace coppertrace
