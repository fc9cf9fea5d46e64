"""A catalog with the figures of the vendors' worked examples, one situation a shaft diameter."""

from tests.support.made_up_catalog import material, part, rules, warning, write_catalog

TAS = "TAS Schäfer"
DEVIATIONS = {
    "max_undersize_mm": "5 (over 50 to 140 mm); 10 (over 140 to 180 mm)",
    "max_oversize_mm": "5 (over 50 to 180 mm)",
}


def disc(series, d, shaft, torque, vendor=TAS, **more):
    figures = {"kind": "shrink_disc", "shaft_pressure_mpa": None, "hub_pressure_mpa": None, "l1_mm": None}
    return part(series, d, d + 90, torque, vendor, shaft_diameter_mm=shaft, **figures | more)


def write_ruled(folder):
    bent = {"bending_moment_nm": 6000, "hub_pressure_bending_mpa": 130, "shaft_pressure_bending_mpa": 190}
    too_high = part("RCK 40", 95, 135, 9600, "Chiaravalli", status="warning")
    ratings = [
        part("EH 25050", 25, 42, 397, "Halder", shaft_pressure_mpa=174, hub_pressure_mpa=103),
        part("FX10", 50, 80, 1770, "SKF", hub_pressure_mpa=115, torque_confirmed_by="second_source"),
        part("TLK 131", 60, 90, 2000, "Lenze", hub_pressure_mpa=85, torque_confirmed_by="relation"),
        part("TLK 200", 60, 90, 2600, "Lenze", torque_confirmed_by="nothing"),
        part("TLK 130", 60, 90, 3200, "Lenze"),
        part("TLK 300", 60, 68, 1000, "Lenze", kind="locking_element"),
        part("RLK 402", 60, 90, 4000, "Ringspann", hub_pressure_mpa=60),
        part("SILENT", 60, 90, 4000, hub_pressure_mpa=60),
        part("RLK 402", 70, 110, 10000, "Ringspann", **bent),
        part("B117", 70, 110, 10000, "Fenner Drives", **bent),
        part("SILENT", 70, 110, 10000, **bent),
        part("ASK", 70, 110, 10000),
        part("WEAK", 70, 110, 10),
        too_high,
        disc("TAS 3071", 140, 100, 17900, max_speed_rpm=2400, screw_class="10.9"),
        disc("TAS 3073", 108, 100, 3700, max_speed_rpm=3500),
        disc("SD10", 140, 100, 15000, "Fenner Drives"),
        disc("TWO", 200, 150, 60000, "Acme"),
        disc("TWO", 200, 156, 70000, "Acme"),
    ]
    return write_catalog(
        folder,
        ratings=ratings,
        findings=[warning(too_high, None, 7910, printed=9600)],
        held_ratings=[part("HELD", 95, 135, 90000, status="error")],
        series=[
            {"vendor": "Lenze", "series": "TLK 131", "self_centring": True, "axial_shift": False},
            {"vendor": "Lenze", "series": "TLK 130", "self_centring": True, "axial_shift": True},
            {"vendor": "Lenze", "series": "TLK 200", "self_centring": False, "axial_shift": False},
            {"vendor": "Lenze", "series": "TLK 300", "shaft_fit": "h6 (up to 40 mm); h8 (from 42 mm)"},
        ],
        design_rules=[
            *rules("TAS 3071", TAS, **DEVIATIONS, min_shaft_yield_mpa=290, min_hub_yield_mpa=350),
            *rules("TAS 3071", TAS, shaft_fit="h6 (up to 150 mm); g6 (over 150 mm)", contact_surfaces="dry"),
            *rules("TWO", **DEVIATIONS, shaft_fit="h6 (up to 150 mm); g6 (over 150 mm)"),
            *rules("ASK", bending_on_request="true"),
        ],
        materials=[
            material("GG25", 180, "Lenze"),
            material("GGG40", 250, "Lenze"),
            material("AlCuMgPb", 250, "Lenze"),
            material("C45E", 450, "KBK"),
            material("SG iron", 600, "SKF"),
            material("Cast iron", 180, "SKF"),
            material("Mild steel", 220, "SKF"),
            material("St 37-2", 205, "Halder"),
        ],
    )
