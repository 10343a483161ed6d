"""The one typeface of all outputs, from pinned packages, so that no machine needs it installed."""

from pathlib import Path

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular

FAMILY = "Noto Sans CJK JP"
FILES = {
    "normal": Path(str(noto_cjk_sans_jp_regular.FONT_PATH)),
    "bold": Path(str(noto_cjk_sans_jp_bold.FONT_PATH)),
}
FOLDERS = [str(file.parent) for file in FILES.values()]

# Charts are laid out in a font of plain boxes with the same widths, which is several times quicker to measure.
METRICS_FAMILY = "Tairyoku Metrics"
METRICS_FILE = Path(__file__).parent / "assets" / "metrics.ttf"
