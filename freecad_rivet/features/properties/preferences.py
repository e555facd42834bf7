"""The user's preferences, from FreeCAD's parameters. They need no GUI.

Units and language change only the wording. The defaults are offered to new panels, which write
them into their call: no macro or document ever depends on them.
"""

from typing import Any

import FreeCAD

from ...core.words import text
from ...core.words.language import ENGLISH, languages, set_language

PARAMETERS = "User parameter:BaseApp/Preferences/Mod/Rivet"
# By API keyword. An empty parameter leaves the choice to Rivet, or follows FreeCAD.
_DEFAULTS = {"rules": "Rules", "plate_material": "PlateMaterial", "rivet_material": "RivetMaterial"}
_US_SCHEMAS = ("Imperial", "Imperial1", "ImperialDecimal", "ImperialBuilding", "ImperialCivil")
_FREECAD_LANGUAGES = {"Portuguese": "pt-BR"}  # by the first word of FreeCAD's name, which varies

_followed = {"units": text.SI, "language": ENGLISH}


def stored(name: str) -> str:
    return str(FreeCAD.ParamGet(PARAMETERS).GetString(name, ""))


def store(name: str, value: str | None) -> None:
    FreeCAD.ParamGet(PARAMETERS).SetString(name, value or "")


def preferred_units() -> str:
    if (chosen := stored("Units")) in (text.SI, text.US):
        return chosen
    units = FreeCAD.Units
    us_schemas = [int(getattr(units.Scheme, name, -1)) for name in _US_SCHEMAS]
    return text.US if units.getSchema() in us_schemas else text.SI


def preferred_language() -> str:
    family = _freecad_language().partition(" ")[0].rstrip(",")
    code = stored("Language") or _FREECAD_LANGUAGES.get(family, ENGLISH)
    return code if code == ENGLISH or code in languages() else ENGLISH


def _freecad_language() -> str:
    if FreeCAD.GuiUp:  # which also knows the system's, where the user has chosen none
        return str(FreeCAD.Gui.getLocale())
    return str(FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General").GetString("Language"))


def follow_preferences() -> None:
    """Acts only on a preference that has changed, so that an export's own wording holds."""
    units, language = preferred_units(), preferred_language()
    if units != _followed["units"]:
        text.set_unit_system(units)
    if language != _followed["language"]:
        set_language(language)
    _followed.update(units=units, language=language)


def required_margin() -> float:
    return float(FreeCAD.ParamGet(PARAMETERS).GetFloat("RequiredMargin", 0.0))


def set_required_margin(margin: float) -> None:
    FreeCAD.ParamGet(PARAMETERS).SetFloat("RequiredMargin", margin)


def default_options() -> dict[str, Any]:
    options = {keyword: stored(name) for keyword, name in _DEFAULTS.items()}
    return {k: value for k, value in {**options, "min_margin": required_margin()}.items() if value}
