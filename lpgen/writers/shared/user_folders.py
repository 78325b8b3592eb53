"""Where this system keeps the data and the caches of a user's programs."""

import os
import sys
from pathlib import Path


def user_folders() -> tuple[Path, Path]:
    """The folder for data, and the folder for caches."""
    if sys.platform == "win32":
        places = [("APPDATA", "~/AppData/Roaming"), ("LOCALAPPDATA", "~/AppData/Local")]
    elif sys.platform == "darwin":
        places = [("", "~/Library/Application Support"), ("", "~/Library/Caches")]
    else:
        places = [("XDG_DATA_HOME", "~/.local/share"), ("XDG_CACHE_HOME", "~/.cache")]
    data, caches = (
        Path(os.environ.get(variable) or os.path.expanduser(usual)) for variable, usual in places
    )
    return data, caches
