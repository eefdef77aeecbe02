"""The kept folder. An entry that cannot be read or written is only a miss.

Each entry is signed with a secret of the user's that lies outside the project. So a folder that comes with someone
else's project shows nothing, and neither does a damaged entry or one of another release.
"""

from __future__ import annotations

import hashlib
import hmac
import os
import re
import secrets
import stat
import time
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from workings.project.files.folders import real_path
from workings.project.files.root import config_of, marked_root
from workings.publish.kept.release import release

FOLDER = ".workings_cache"
LARGEST_FOLDER = 500_000_000  # bytes
OLDEST = 30 * 24 * 3600  # seconds
_OLDEST_UNFINISHED = 3600
_SIZE = 32  # of the secret, and of a signature
_OURS = re.compile(r"[0-9a-f]{40}(\.[0-9a-f]{16})?")
_MARKS = {".gitignore": "*\n", "CACHEDIR.TAG": "Signature: 8a477f597d28d172789f06886806bc55\n"}  # for git and backups


class Store:
    """The folder in `home`. Without a home, nothing is kept."""

    def __init__(self, home: Path | None = None, may_write: bool = True) -> None:
        self._home = home if os.environ.get("WORKINGS_CACHE", "").lower() not in ("0", "off", "no", "false") else None
        self._may_write, self._has_written = may_write, False

    @classmethod
    def of(cls, root: Path) -> Store:
        """A loose file is no project, so no folder is left beside it."""
        config = config_of(root)
        return cls(config.parent if config else root if marked_root(root) == root else None)

    @cached_property
    def _folder(self) -> Path:
        return real_path(self._home or Path()) / FOLDER

    @cached_property
    def _key(self) -> bytes:
        # A link could lead to files that are not ours to remove.
        if self._home is None or real_path(self._folder) != self._folder:
            return b""
        secret, program = _secret(self._folder.parent), release()
        return hmac.digest(secret, program.encode(), "sha256") if secret and program else b""

    def _path(self, name: str) -> Path:
        return self._folder / hashlib.sha256(name.encode()).hexdigest()[:40]

    def _signature(self, name: str, settings: str, content: bytes) -> bytes:
        return hmac.digest(self._key, f"{name}\n{settings}\n".encode() + content, "sha256")

    def read(self, name: str, settings: str) -> bytes | None:
        """What was written under this name, if it was with the same settings. Each of the two is one line."""
        if self._key:
            with suppress(OSError):
                path = self._path(name)
                if stat.S_ISREG((found := path.lstat()).st_mode) and found.st_size <= LARGEST_FOLDER:
                    whole = path.read_bytes()
                    if hmac.compare_digest(whole[:_SIZE], self._signature(name, settings, content := whole[_SIZE:])):
                        return content
        return None

    @property
    def arguments(self) -> tuple[Path | None, bool]:
        """Those that make the same store in another process."""
        return self._home, self._may_write

    @property
    def is_readable(self) -> bool:
        return bool(self._key)

    @property
    def is_writable(self) -> bool:
        return self._may_write and bool(self._key)

    def write(self, name: str, settings: str, content: bytes) -> None:
        if self.is_writable and len(content) < LARGEST_FOLDER:
            with suppress(OSError):
                if not self._has_written:
                    self._folder.mkdir(exist_ok=True)
                    for mark, text in _MARKS.items():
                        _replace(self._folder / mark, text.encode(), 0o666)  # another user's git must read it too
                    self._has_written = True
                    self._prune()
                _replace(self._path(name), self._signature(name, settings, content) + content)

    def _prune(self) -> None:
        """Removes old entries, and the oldest of a folder that is too large."""
        found = []
        with suppress(OSError), os.scandir(self._folder) as entries:
            for entry in (each for each in entries if _OURS.fullmatch(each.name)):
                with suppress(OSError):  # another build may have removed it
                    about = entry.stat(follow_symlinks=False)
                    found.append((time.time() - about.st_mtime, about.st_size, entry.name))
        total = 0
        for age, size, name in sorted(found):
            total += size
            if total > LARGEST_FOLDER or age > (_OLDEST_UNFINISHED if "." in name else OLDEST):
                with suppress(OSError):
                    (self._folder / name).unlink()


def _replace(path: Path, content: bytes, mode: int = 0o600) -> None:
    """Another build sees the old file or the new one, and never a part."""
    unfinished = path.with_name(f"{secrets.token_hex(20)}.{secrets.token_hex(8)}")
    try:
        with open(unfinished, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(content)
        unfinished.replace(path)
    except BaseException:
        unfinished.unlink(missing_ok=True)
        raise


def _secret(project: Path) -> bytes:
    """Empty if there is no safe place for one."""
    try:
        named = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
        path = (Path(named) if named else Path.home() / ".cache") / "workings/secret"
        if not path.is_absolute() or real_path(path).is_relative_to(project):
            return b""
        if not path.is_file() or path.stat().st_size != _SIZE:
            path.parent.mkdir(parents=True, exist_ok=True)
            _replace(path, secrets.token_bytes(_SIZE))
        return path.read_bytes()
    except (OSError, RuntimeError):
        return b""
