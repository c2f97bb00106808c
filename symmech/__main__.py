"""`python -m symmech`."""

from symmech.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
