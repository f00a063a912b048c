#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// What the file's Bom and Avl say of one step's components.
class BillOfMaterials {
public:
    BillOfMaterials(const Design& design, Name step);

    // Sets the part's value and number, and whether it is fitted.
    void describe(Node component, Part& part) const;

private:
    struct Item {
        QString value;
        QString partNumber;
        QString description;
        bool fitted = true;
    };

    void add(Node bom, const std::unordered_map<Name, Name>& makersNumbers);

    const Design& m_design;
    std::unordered_map<Name, Item> m_items;
};

} // namespace coppertrace::ipc2581
