package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u16;
import static navgate.protocol.zodiac.internal.CommonFields.SEQUENCE;
import static navgate.protocol.zodiac.internal.SettingFields.timeout;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** The messages that set and report how the receiver navigates. */
final class SettingMessages {
  static final Layout USER_SETTINGS =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          SEQUENCE,
          bits(
              "status",
              2,
              flag("powerManagement", 0),
              flag("coldStartDisabled", 1),
              flag("dgpsDisabled", 2),
              flag("heldAltitudeDisabled", 3),
              flag("trackSmoothingDisabled", 4),
              flag("positionPinningDisabled", 5),
              flag("activeAntenna", 8)),
          timeout("coldStartTimeout"),
          timeout("dgpsTimeout"),
          SettingFields.ELEVATION_MASK,
          SettingFields.CANDIDATES,
          SettingFields.REQUIRED,
          // The table has "0 to 2" satellites and "minimum" errors, but these are the values of
          // 1217.
          SettingFields.MIN_SATELLITES,
          SettingFields.MAX_HORIZONTAL_ERROR,
          SettingFields.MAX_VERTICAL_ERROR,
          SettingFields.PLATFORM);

  private SettingMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output("1012", "userSettings", "The settings in force (Table II-9)", USER_SETTINGS),
        input(
            "1212",
            "setElevationMask",
            "Sets the elevation below which satellites are ignored (Table II-19)",
            Layout.littleEndian(SEQUENCE, SettingFields.ELEVATION_MASK)),
        input(
            "1213",
            "selectSatellites",
            "Lists the satellites that may be used (Table II-20)",
            Layout.littleEndian(
                SEQUENCE, SettingFields.CANDIDATES, u16("store").bool().orElse(false))),
        input(
            "1214",
            "setDgps",
            "Controls the use of differential corrections (Table II-21)",
            Layout.littleEndian(
                SEQUENCE,
                bits("control", 2, flag("disabled", 0), flag("resetCorrections", 1)),
                timeout("timeout"))),
        input(
            "1216",
            "setColdStart",
            "Controls the fallback to a cold start (Table II-22)",
            Layout.littleEndian(
                SEQUENCE, u16("disabled").bool().orElse(false), timeout("timeout"))),
        input(
            "1217",
            "setValidityCriteria",
            "Sets what a solution must meet to be valid (Table II-23)",
            Layout.littleEndian(
                SEQUENCE,
                SettingFields.REQUIRED,
                SettingFields.MIN_SATELLITES,
                SettingFields.MAX_HORIZONTAL_ERROR,
                SettingFields.MAX_VERTICAL_ERROR)),
        input(
            "1218",
            "setAntennaType",
            "Says which kind of antenna is fitted (Table II-24)",
            Layout.littleEndian(SEQUENCE, u16("antennaType").names("passive", "active"))),
        input(
            "1220",
            "setPlatform",
            "Tunes the dynamics to the kind of vehicle (Table II-26)",
            Layout.littleEndian(SEQUENCE, SettingFields.PLATFORM)),
        input(
            "1221",
            "setNavigation",
            "Turns features of the navigation filter off (Table II-27)",
            Layout.littleEndian(
                SEQUENCE,
                bits(
                    "disable",
                    2,
                    flag("heldAltitude", 0),
                    flag("trackSmoothing", 1),
                    flag("positionPinning", 2),
                    flag("measurementFiltering", 3)),
                reserved(14))));
  }
}
