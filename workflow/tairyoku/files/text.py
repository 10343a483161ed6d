"""Bytes to text, as people save them."""

import codecs
import re
import stat
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.text import Text

MAX_BYTES = 1_000_000_000

# UTF-32's little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_FULL_WIDTH_JAPANESE = re.compile("[ぁ-ヿ一-鿿]")
_SAVE_AS_UTF_8 = Text(
    "「CSV UTF-8」などの UTF-8 形式で保存し直してください。", "Save it again as UTF-8 text."
)


def read_bytes(path: Path, shown_as: str, most_bytes: int = MAX_BYTES) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(
                Text("通常のファイルではありません。", "This is not an ordinary file."),
                Text("フォルダではなくファイルを指定してください。", "Name a file, not a folder or device."),
                file=shown_as,
            )
        if status.st_size > most_bytes:
            cause = Text("ファイルが {n:,} MB を超えています。", "The file is larger than {n:,} MB.")
            remedy = Text("間引くか、不要な列を除いて保存してください。", "Save fewer rows or columns.")
            raise InputError(cause.format(n=most_bytes // 1_000_000), remedy, file=shown_as)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise InputError(
            Text("ファイルを読めません（{why}）。", "The file cannot be read ({why}).").format(
                why=getattr(error, "strerror", error)
            ),
            Text(
                "パスと権限を確認し、他のプログラムで開いていれば閉じてください。",
                "Check its path and permissions, and close it in other programs.",
            ),
            file=shown_as,
        ) from error


def read_text(path: Path, shown_as: str) -> str:
    """The file's text, with `\\n` for every line end. Errors name it `shown_as`."""
    return to_utf_8(read_bytes(path, shown_as), shown_as)[0].decode()


def to_utf_8(content: bytes, shown_as: str) -> tuple[bytes, str]:
    """The same text in UTF-8 with `\\n` for every line end, and the encoding that it had."""
    encoding = "utf-8"
    if not content.isascii() or b"\0" in content[:200]:
        text, encoding = _decode(content, shown_as)
        content = text.lstrip("\ufeff").encode()
    if b"\r" in content:
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    # Old loggers end a file with Ctrl-Z, or pad it.
    content = content.rstrip(b"\x1a\0")
    if (position := content.find(b"\0")) >= 0:
        cause = Text("テキストではないデータがあります。", "The file holds data that is not text.")
        raise InputError(cause, _SAVE_AS_UTF_8, file=shown_as, line=content.count(b"\n", 0, position) + 1)
    return content, encoding.removesuffix("-sig")


def _decode(content: bytes, shown_as: str) -> tuple[str, str]:
    encoding = _marked_encoding(content)
    try:
        return content.decode(encoding or "utf-8"), encoding or "utf-8"
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
    if encoding is None and not _is_damaged_utf_8(content):
        for legacy in _legacy_encodings(content):
            try:
                return content.decode(legacy), legacy
            except UnicodeDecodeError:
                continue
    cause = Text(
        "文字コードを判別できないか、文字が壊れています。",
        "The encoding is unknown, or a character is damaged.",
    )
    raise InputError(cause, _SAVE_AS_UTF_8, file=shown_as, line=line)


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # UTF-16 without a mark shows by the zero halves of its ASCII characters.
    head = content[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 8, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_damaged_utf_8(content: bytes) -> bool:
    text = content[:100_000].decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - damaged > 3 * damaged > 0


def _legacy_encodings(content: bytes) -> list[str]:
    """Likeliest first. Nearly any bytes pass for CP932, so it yields to a better reading."""
    lines = b"\n".join(line for line in content[:100_000].splitlines()[:-1] if not line.isascii())
    sample = lines or content[:100_000]
    if not re.search(rb"[\x80-\xff]{2}|[\x81-\x98][\x40-\x7e]", sample):
        return ["cp1252", "cp932"]
    as_euc = sample.decode("euc_jp", "replace")
    as_cp932 = sample.decode("cp932", "replace")
    is_euc = "\ufffd" not in as_euc and _FULL_WIDTH_JAPANESE.search(as_euc)
    if is_euc and ("\ufffd" in as_cp932 or re.search("[ぁ-ヶ]", as_euc)):
        return ["euc_jp", "cp932"]
    return (
        ["cp932", "euc_jp"]
        if _FULL_WIDTH_JAPANESE.search(as_cp932) or "\ufffd" not in as_cp932
        else ["cp1252"]
    )
