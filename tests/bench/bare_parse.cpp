// The baseline for reading XML: pugixml alone, in a program that loads nothing else.

#include <pugixml.hpp>

int main(int argc, char** argv) {
    pugi::xml_document document;
    return argc == 2 && document.load_file(argv[1]) ? 0 : 2;
}
