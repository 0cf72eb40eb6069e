"""Shrinks the manual's picture of each machine for the design page."""

from pathlib import Path

from PIL import Image

ROOT = Path(__file__).parents[1]

for spec in sorted((ROOT / "machines").glob("*.toml")):
    picture = Image.open(ROOT / "docs" / "images" / f"{spec.stem}.png").convert("RGB")
    picture.thumbnail((520, 380), Image.Resampling.LANCZOS)
    small = ROOT / "src" / "machinewright" / "commands" / "page" / "pictures" / f"{spec.stem}.png"
    picture.quantize(128, Image.Quantize.MAXCOVERAGE).save(small, optimize=True)
