"""The lower pairs. Each kind is a chain of elementary screws."""

from symmech.model.joints.joint import ElementaryScrew, Joint
from symmech.model.relations import COMPONENTS, FX, FY, FZ, MX, MY, MZ

__all__ = ["COMPONENTS", "FX", "FY", "FZ", "MX", "MY", "MZ", "ElementaryScrew", "Joint"]
