package navgate.protocol.sirf.internal.logger;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bytes;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that survey, read and erase the flash memory that holds the log. */
final class FlashMessages {
  private static final int BLOCK_LENGTH = 512;

  /** The receiver restarts after either of the named erasures. */
  private static final Scalar ERASED_SECTOR =
      u8("sector").range(0, 253).named(0xFE, "all").named(0xFF, "allUsed");

  /** No manual gives the layout of the records in a block. */
  private static final Layout DATA = Layout.bigEndian(u32("address"), bytes("data", BLOCK_LENGTH));

  private static final Layout SECTOR_INFO =
      Layout.bigEndian(
          u8("sector"),
          reserved(2),
          u32("size").unit("bytes"),
          u32("address"),
          u32("free").unit("bytes"));

  private static final Layout INFO =
      Layout.bigEndian(
          u8("firstSector"),
          u8("lastSector"),
          u32("firstAddress"),
          u32("lastAddress"),
          u32("usedAddress"),
          u32("usedSize").unit("bytes"));

  private FlashMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output("121", "logData", "One 512-byte block of the log (TIM Table 3-70)", DATA),
        output(
            "122",
            "logSectorInfo",
            "A flash sector's place, size and free space (TIM Table 3-71)",
            SECTOR_INFO),
        output(
            "123",
            "logErased",
            "An erasure has finished (TIM Table 3-72)",
            Layout.bigEndian(ERASED_SECTOR)),
        output(
            "124",
            "logInfo",
            "Where the log lies and how much of it is used (TIM Table 3-73)",
            INFO),
        input(
            "182",
            "eraseLog",
            "Erases one sector of the log, or all (TIM Table 3-114)",
            Layout.bigEndian(ERASED_SECTOR)),
        input(
            "184",
            "readLog",
            "Asks for the block at an address (TIM Table 3-115)",
            Layout.bigEndian(u32("address"))),
        input(
            "186",
            "pollLogSectorInfo",
            "Asks about one flash sector (TIM Table 3-116)",
            Layout.bigEndian(u8("sector"))),
        input(
            "187",
            "pollLogInfo",
            "Asks for the log's extent (TIM Table 3-117)",
            Layout.bigEndian()));
  }
}
