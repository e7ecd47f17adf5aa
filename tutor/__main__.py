"""The process of the `tutor` command, which `python -m tutor` starts too."""

import gc


def run() -> int:
    # Looking for cycles among the imported modules, at the start and again at the exit, would
    # be a sixth of the time to the first answer.
    gc.set_threshold(50_000)
    from tutor.cli import main

    status = main()
    gc.freeze()
    return status


if __name__ == "__main__":
    raise SystemExit(run())
