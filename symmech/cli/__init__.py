"""The `symmech` command. Nothing heavy is imported until a command needs it."""

from symmech.cli.program import main

__all__ = ["main"]
