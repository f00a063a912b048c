#include "core/demo/circuit.h"

namespace coppertrace::demo {
namespace {

constexpr Side below = Side::Bottom;

// Gives each part the next free reference of its kind.
class Placer {
public:
    explicit Placer(Draft& draft) : m_draft(draft) {}

    void add(const char* kind, const char* value, const Footprint& footprint, Spot spot, const QString& nets) {
        const QString prefix = QString::fromLatin1(kind);
        m_draft.addPart(prefix + QString::number(++m_counts[prefix]), QString::fromUtf8(value), footprint, spot, nets);
    }
    void add(const char* kind, const char* value, const Footprint& footprint, Spot spot, const char* nets) {
        add(kind, value, footprint, spot, QString::fromLatin1(nets));
    }
    void decouple(std::initializer_list<Spot> spots) {
        for (const Spot spot : spots) {
            add("C", "100n", chip(ChipSize::Inch0402), spot, "3V3 GND");
        }
    }

private:
    Draft& m_draft;
    QHash<QString, int> m_counts;
};

Footprint soic(int pins) {
    return smallOutline(QStringLiteral("SOIC-%1").arg(pins), pins, 1.27_mm, 2.75_mm);
}

void placeProcessor(Placer& parts) {
    parts.add("U", "MCU 120 MHz", quadFlatPack(QStringLiteral("LQFP-100"), 100, 0.5_mm, 7.75_mm), {33, 25},
              "- - USB_DM USB_DP - VBAT - NRST - GND 3V3 OSC_IN OSC_OUT - - - - GND 3V3 - ADC_RDY ADC_CS MISO MOSI CLK "
              "GND - - SWO SWCLK SWDIO - - FLASH_CS - BOOT LED_LATCH - 3V3 - - "
              "A10 A11 A12 A13 A14 D8 D9 D10 D11 "
              "3V3 - A9 A8 A7 A6 A5 RAM_WE D7 D6 D5 D4 GND 3V3 D3 D2 D1 D0 RAM_CE A4 A3 A2 A1 A0 GND "
              "A17 A16 A15 RAM_OE RAM_UB RAM_LB D15 D14 D13 D12 CAN_RX CAN_TX "
              "IO7 IO6 IO5 IO4 IO3 IO2 IO1 IO0 TXD RXD - GND 3V3");
    parts.add("U", "SRAM 256Kx16", smallOutline(QStringLiteral("TSOP-44"), 44, 0.8_mm, 5.75_mm), {55, 25},
              "A0 A1 A2 A3 A4 RAM_CE D0 D1 D2 D3 3V3 GND D4 D5 D6 D7 RAM_WE A5 A6 A7 A8 A9 "
              "A10 A11 A12 A13 A14 - D8 D9 D10 D11 3V3 GND D12 D13 D14 D15 RAM_LB RAM_UB RAM_OE A15 A16 A17");
    parts.decouple({{29.5, 25.5, 270, below},
                    {29.5, 22.5, 90, below},
                    {33, 21.5, 0, below},
                    {36.5, 25, 90, below},
                    {36.5, 21.5, 0, below},
                    {33, 27.5, 0, below},
                    {36.5, 29, 0, below},
                    {52.5, 27, 0, below},
                    {57.5, 27, 0, below}});
    parts.add("Y", "12 MHz", fourCorners(QStringLiteral("3225"), place(1, 1.25), place(1.2, 1.4), place(3.7, 4.4)),
              {19.5, 25.25}, "GND OSC_OUT GND OSC_IN");
    parts.add("C", "18p", chip(ChipSize::Inch0402), {20, 28.25}, "GND OSC_IN");
    parts.add("C", "18p", chip(ChipSize::Inch0402), {19, 22.25}, "OSC_OUT GND");
    parts.add("BT", "3 V", coinCellHolder(), {55, 35, 0, below}, "VBAT GND VBAT");

    const Footprint button = fourCorners(QStringLiteral("TACT-4"), place(2, 0.75), place(1.2, 0.9), place(4.2, 3));
    parts.add("SW", "RESET", button, {11.5, 26}, "NRST GND GND NRST");
    parts.add("R", "10k", chip(ChipSize::Inch0402), {13, 29}, "3V3 NRST");
    parts.add("C", "100n", chip(ChipSize::Inch0402), {10, 29}, "NRST GND");
    parts.add("SW", "BOOT", button, {40, 3.25}, "BOOT 3V3 3V3 BOOT");
    parts.add("R", "10k", chip(ChipSize::Inch0402), {35.75, 3.75, 90}, "GND BOOT");
    parts.add("J", "SWD", pinHeader(1, 6), {25.25, 2.75}, "3V3 GND NRST SWO SWCLK SWDIO");
}

void placeSupply(Placer& parts) {
    parts.add("J", "USB", microUsb(), {3, 32.95}, "VBUS USB_DM USB_DP - GND GND GND GND GND GND GND");
    parts.add("U", "ESD array", smallOutline(QStringLiteral("SOT-23-6"), 6, 0.95_mm, 1.25_mm), {11, 33.25},
              "USB_DM GND USB_DP USB_DP VBUS USB_DM");
    parts.add("F", "500 mA", chip(ChipSize::Inch1206), {7.75, 38.5, 90}, "VBUS 5V");
    parts.add("U", "LDO 3.3 V", sot223(), {14, 43, 90}, "GND 3V3 5V 3V3");
    parts.add("C", "10u", chip(ChipSize::Inch0805), {15.25, 37.25}, "GND 5V");
    parts.add("C", "22u", chip(ChipSize::Inch0805), {18.5, 45.5, 90}, "GND 3V3");
    parts.add("R", "1k", chip(ChipSize::Inch0603), {8.5, 43, 90}, "5V PWR_LED");
    parts.add("LED", "green", chip(ChipSize::Inch0603), {8.5, 46.5, 90}, "PWR_LED GND");
}

void placeAnalogue(Placer& parts) {
    parts.add("U", "ADC 16-bit", quadFlatPack(QStringLiteral("TQFP-32"), 32, 0.8_mm, 4.25_mm), {16, 13.5, 45},
              "AIN3 AIN4 AIN5 - GND - VREF - 3V3 GND - - - - GND 3V3 "
              "- CLK MOSI MISO ADC_CS ADC_RDY - - 3V3 GND - - - AIN0 AIN1 AIN2");
    parts.add("J", "ANALOG", pinHeader(1, 8), {2.75, 16.5, 270}, "GND IN0 IN1 IN2 IN3 IN4 IN5 GND");
    for (int channel = 0; channel < 6; ++channel) {
        const double y = 20.5 - 2.25 * channel;
        parts.add("R", "100R", chip(ChipSize::Inch0603), {6.75, y}, QStringLiteral("IN%1 AIN%1").arg(channel));
    }
    parts.add("C", "4u7", chip(ChipSize::Inch0603), {12.25, 6}, "GND VREF");
    parts.decouple({{14.5, 14.5, 45, below}, {17.5, 12, 45, below}});
    parts.add("U", "Flash 64 Mbit", soic(8), {29, 11.75, 0, below}, "FLASH_CS MISO 3V3 GND MOSI CLK 3V3 3V3");
    parts.decouple({{24, 13, 90, below}});
}

void placeIndicators(Placer& parts) {
    parts.add("U", "74HC595", soic(16), {52, 11.75, 90},
              "Q1 Q2 Q3 Q4 Q5 Q6 Q7 GND CHAIN 3V3 CLK LED_LATCH GND MOSI - 3V3");
    for (int led = 1; led <= 7; ++led) {
        const double x = 43.25 + 2.0 * led;
        parts.add("R", "470R", chip(ChipSize::Inch0402), {x, 5, 270}, QStringLiteral("Q%1 LED%1").arg(led));
        parts.add("LED", "amber", chip(ChipSize::Inch0603), {x, 2.5, 270}, QStringLiteral("LED%1 GND").arg(led));
    }
    parts.decouple({{45.25, 14.25, 180}});
}

void placeInterfaces(Placer& parts) {
    parts.add("J", "GPIO", pinHeader(2, 7), {29.5, 45.5}, "3V3 GND RXD TXD IO0 IO1 IO2 IO3 IO4 IO5 IO6 IO7 GND GND");
    parts.add("U", "CAN transceiver", soic(8), {45, 45.25}, "CAN_TX GND 3V3 CAN_RX - CAN_L CAN_H GND");
    parts.decouple({{45, 45.25, 90, below}});
    parts.add("J", "CAN", terminalBlock(), {57.25, 45.75}, "CAN_H CAN_L SHIELD");
    parts.add("C", "1n 2kV", chip(ChipSize::Inch1206), {62.25, 41.75, 0, below}, "GND SHIELD");
}

void placeFixings(Placer& parts) {
    const std::initializer_list<std::pair<Spot, const char*>> testPads{
        {{62, 9.5}, "CLK"}, {{65, 12.5}, "3V3"}, {{62, 12.5}, "CHAIN"}, {{65, 9.5}, "GND"}, {{11.5, 37.25}, "5V"}};
    for (const auto& [spot, net] : testPads) {
        parts.add("TP", net, testPad(), spot, net);
    }
    for (const Spot spot : {Spot{3.5, 3.5}, Spot{66.5, 3.5}, Spot{66.5, 46.5}, Spot{3.5, 46.5}}) {
        parts.add("H", "", mountingHole(), spot, "GND");
    }
}

} // namespace

void placeParts(Draft& draft) {
    Placer parts(draft);
    placeProcessor(parts);
    placeSupply(parts);
    placeAnalogue(parts);
    placeIndicators(parts);
    placeInterfaces(parts);
    placeFixings(parts);
}

} // namespace coppertrace::demo
