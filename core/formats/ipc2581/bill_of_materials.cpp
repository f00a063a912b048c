#include "core/formats/ipc2581/bill_of_materials.h"

namespace coppertrace::ipc2581 {
namespace {

bool namesValue(Name name) {
    return isOneOf(name, {"VALUE", "COMP_VALUE"});
}

bool namesPartNumber(Name name) {
    return isOneOf(name, {"MPN", "PART_NUMBER", "PartNumber", "Part Number", "Manufacturer Part Number",
                          "Manufacturer_Part_Number", "MFR_PN"});
}

QString characteristicOf(Node item, bool (*wanted)(Name)) {
    for (const Node one : item.child("Characteristics").children()) {
        for (const std::string kind : {"textual", "enumerated", "measured"}) {
            const Name value = textOf(one, (kind + "CharacteristicValue").c_str());
            if (!value.empty() && wanted(textOf(one, (kind + "CharacteristicName").c_str()))) {
                return (toQString(value) + ' ' + toQString(textOf(one, "engineeringUnitOfMeasure"))).trimmed();
            }
        }
    }
    return {};
}

} // namespace

BillOfMaterials::BillOfMaterials(const Design& design, Name step) : m_design(design) {
    const Node root = design.document.root();
    std::unordered_map<Name, Name> makersNumbers;
    for (const Node item : root.child("Avl").children("AvlItem")) {
        makersNumbers.emplace(textOf(item, "OEMDesignNumber"), textOf(item.child("AvlVmpn").child("AvlMpn"), "name"));
    }
    // Another board of the panel has an R1 too, so a list that names only other steps is not for this one.
    for (const Node bom : root.children("Bom")) {
        if (bom.child("BomHeader").find_child([&](Node stepRef) { return textOf(stepRef, "name") == step; })) {
            add(bom, makersNumbers);
        }
    }
    const auto namesStepWithComponents = [&](Node stepRef) {
        return root.child("Ecad")
            .child("CadData")
            .find_child_by_attribute("Step", "name", stepRef.attribute("name").value())
            .child("Component");
    };
    for (const Node bom : root.children("Bom")) {
        if (!bom.child("BomHeader").find_child(namesStepWithComponents)) {
            add(bom, makersNumbers);
        }
    }
}

void BillOfMaterials::add(Node bom, const std::unordered_map<Name, Name>& makersNumbers) {
    for (const Node node : bom.children("BomItem")) {
        const Name designNumber = textOf(node, "OEMDesignNumberRef");
        Item item{characteristicOf(node, namesValue), characteristicOf(node, namesPartNumber),
                  toQString(textOf(node, "description"))};
        if (item.partNumber.isEmpty()) {
            const auto makers = makersNumbers.find(designNumber);
            item.partNumber =
                m_design.shown(makers == makersNumbers.end() || makers->second.empty() ? designNumber : makers->second);
        }
        for (const Node refDes : node.children("RefDes")) {
            item.fitted = !isOneOf(textOf(refDes, "populate"), {"false", "0"});
            m_items.emplace(textOf(refDes, "name"), item);
        }
    }
}

void BillOfMaterials::describe(Node component, Part& part) const {
    const auto found = m_items.find(textOf(component, "refDes"));
    const Item item = found == m_items.end() ? Item() : found->second;
    const Node ownValue = component.find_child([](Node child) { return namesValue(textOf(child, "name")); });
    part.value =
        !item.value.isEmpty() ? item.value : (ownValue ? toQString(textOf(ownValue, "value")) : item.description);
    part.partNumber = item.partNumber.isEmpty() ? m_design.shown(textOf(component, "part")) : item.partNumber;
    part.fitted = item.fitted;
}

} // namespace coppertrace::ipc2581
