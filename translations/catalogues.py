#!/usr/bin/env python3
"""Brings the .ts files up to date with the sources or, with --check, says what they lack."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["app", "core", "ui"]
PLURAL_FORMS = {"de": 2, "ru": 3, "zh_CN": 1}
CONTEXT = "Tr"
LANGUAGE_CODE = ("en", "the code of this language")
LITERAL = r'"(?:\\.|[^"\\])*"'
CALL = re.compile(rf'(?:\bTr::tr\(|QT_TRANSLATE_NOOP\("\w+",)((?:\s*{LITERAL})+)')
MOST_LISTED = 40


def lupdate(catalogue, *options):
    program = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    # With no include path, lupdate takes "Tr::tr" at its word. With one, it finds the namespace of only some calls.
    command = [program, "-locations", "none", "-no-obsolete", "-extensions", "cpp,h", "-source-language", "en"]
    command += ["-disable-heuristic", "sametext", "-disable-heuristic", "similartext", "-disable-heuristic", "number"]
    run = subprocess.run([*command, *options, *FOLDERS, "-ts", catalogue], cwd=ROOT, capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(run.stderr)


def messages_in(catalogue):
    """By (source, disambiguation)."""
    messages = {}
    for context in ElementTree.parse(catalogue).iter("context"):
        if context.findtext("name") != CONTEXT:
            sys.exit(f"{catalogue.name}: the context {context.findtext('name')} is never looked up. Use Tr::tr.")
        for message in context.iter("message"):
            messages[message.findtext("source"), message.findtext("comment", "")] = message
    return messages


def problems_of_sources(wanted):
    """Reads the calls once more, since lupdate passes in silence over what it cannot parse."""
    found = {source for source, _ in wanted}
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.[ch]*")):
        for call in CALL.finditer(re.sub(r"(?m)^\s*//.*", "", path.read_text(encoding="utf-8"))):
            text = "".join(part[1:-1] for part in re.findall(LITERAL, call[1]))
            text = re.sub(r"\\(.)", lambda escape: {"n": "\n", "t": "\t"}.get(escape[1], escape[1]), text)
            if text not in found:
                yield f"{path.relative_to(ROOT)}: lupdate missed {text!r}"
    for (source, _), message in wanted.items():
        if ("%n" in source or "(s)" in source) and message.get("numerus") != "yes":
            yield f"a plural without a count: {source!r}"


def placeholders(text):
    """Also the patterns of a file dialog's filter."""
    return set(re.findall(r"%L?(\d+|n)", text)) | set(re.findall(r"\*\.\w+", text))


def problem_of(key, message, language):
    translation = message.find("translation")
    is_plural = message.get("numerus") == "yes"
    forms = [form.text or "" for form in (translation.findall("numerusform") if is_plural else [translation])]
    if translation.get("type") or not all(form.strip() for form in forms):
        return translation.get("type", "unfinished")
    if is_plural and len(forms) != PLURAL_FORMS[language]:
        return f"needs {PLURAL_FORMS[language]} plural forms"
    if any(placeholders(form) != placeholders(key[0]) for form in forms):
        return "placeholders differ"
    if key == LANGUAGE_CODE and forms != [language]:
        return f"must be {language}"
    return None


def problems_of_catalogue(catalogue, language, wanted):
    messages = messages_in(catalogue)
    for key in {**wanted, **messages}:
        if key not in wanted:
            problem = "obsolete"
        elif key not in messages or messages[key].get("numerus") != wanted[key].get("numerus"):
            problem = "missing"
        else:
            problem = problem_of(key, messages[key], language)
        if problem:
            yield f"{catalogue.name}: {problem}: {key[0]!r}"


def check(catalogues):
    with tempfile.TemporaryDirectory() as folder:
        template = Path(folder) / "template.ts"
        lupdate(template)
        wanted = messages_in(template)
    groups = [list(problems_of_sources(wanted))]
    groups += [list(problems_of_catalogue(path, language, wanted)) for language, path in catalogues.items()]
    for problems in groups:
        for problem in problems[:MOST_LISTED]:
            print(problem)
        if len(problems) > MOST_LISTED:
            print(f"and {len(problems) - MOST_LISTED} more")
    if any(groups):
        sys.exit("translate: run ./dev translate, and finish the files in Qt Linguist")
    print(f"translate: {len(wanted)} strings, complete in {', '.join(catalogues)}")


def main():
    parser = argparse.ArgumentParser(prog="./dev translate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if anything is lacking")
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help=f"some of {', '.join(PLURAL_FORMS)}")
    arguments = parser.parse_args()
    if unknown := set(arguments.languages) - set(PLURAL_FORMS):
        parser.error(f"there is no language {', '.join(unknown)}")
    catalogues = {code: ROOT / "translations" / f"coppertrace_{code}.ts" for code in arguments.languages or PLURAL_FORMS}
    if arguments.check:
        check(catalogues)
    else:
        for language, catalogue in catalogues.items():
            lupdate(catalogue, "-target-language", language)


if __name__ == "__main__":
    main()
