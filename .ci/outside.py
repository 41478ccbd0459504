"""Prepares signed files for the outside tools of .ci/outside-tools."""
import csv
import re
import subprocess
import sys
import zipfile
from pathlib import Path


def first_signature(pdf, content, signature):
    """Splits a PDF into the bytes that its first signature covers, and that signature."""
    data = Path(pdf).read_bytes()
    gap, resume, rest = map(int, re.search(rb"/ByteRange\s*\[0 (\d+) (\d+) (\d+)", data).groups())
    Path(content).write_bytes(data[:gap] + data[resume:resume + rest])
    Path(signature).write_bytes(bytes.fromhex(data[gap + 1:resume - 1].decode()))


def recalculate(work, *workbooks):
    """LibreOffice trusts stored values, so they are removed first. Each step must then equal the protocol's."""
    copies = [Path(work, f"live-{index}.xlsx") for index in range(len(workbooks))]
    for workbook, copy in zip(workbooks, copies):
        with zipfile.ZipFile(workbook) as source, zipfile.ZipFile(copy, "w") as target:
            for name in source.namelist():
                target.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", source.read(name)))
    second_sheet_as_shown = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true,false,false,2"
    subprocess.run(["soffice", f"-env:UserInstallation=file://{work}/profile", "--headless", "--convert-to",
                    second_sheet_as_shown, "--outdir", work, *copies], check=True, capture_output=True)
    for workbook, copy in zip(workbooks, copies):
        sheet, = Path(work).glob(copy.stem + "-*.csv")
        steps = [row for row in list(csv.reader(sheet.read_text("utf-8").splitlines()))[2:] if row[4]]
        wrong = [row[:5] for row in steps if row[3] != row[4]]
        if wrong or not steps:
            sys.exit(f"FAILED: LibreOffice differs on {workbook}: {wrong}")
        print(f"LibreOffice redoes all {len(steps)} steps of {'/'.join(Path(workbook).parts[-2:])}")


{"first-signature": first_signature, "recalculate": recalculate}[sys.argv[1]](*sys.argv[2:])
