"""Builds the plugin's zip. The same checkout always gives the same bytes."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHIPPED = (
    "__init__.py metadata.txt LICENSE README.md CHANGELOG.md provider/**/*.py provider/icons/*.svg algorithms/**/*.py "
    "jobs/**/*.py planning/**/*.py geometry/**/*.py support/**/*.py "
    "examples/*.geojson examples/*.dxf examples/*.csv examples/models/*.model3 docs/*.md docs/images/*.png"
).split()


def compiled_translations() -> dict[str, bytes]:
    lrelease = shutil.which("lrelease") or "/usr/lib/qt5/bin/lrelease"
    with tempfile.TemporaryDirectory() as folder:
        for source in ROOT.glob("i18n/*.ts"):
            subprocess.run([lrelease, "-silent", source, "-qm", Path(folder, f"{source.stem}.qm")], check=True)
        return {f"i18n/{path.name}": path.read_bytes() for path in Path(folder).iterdir()}


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    files = {path.relative_to(ROOT).as_posix(): path.read_bytes() for pattern in SHIPPED for path in ROOT.glob(pattern)}
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"planform-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in sorted((files | compiled_translations()).items()):
            entry = zipfile.ZipInfo(f"planform/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    print(target)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
