package navgate.codec.sentence;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Stamp;

/**
 * Reads the fields of a sentence in place, allocating nothing. Keep one for each stream: {@link
 * #open} a frame, ask what it {@link #is}, {@link #split} it by that layout, and read its columns.
 */
public final class Cursor {
  /** What {@link #integer} returns for an empty or malformed field. */
  public static final int NONE = Cells.NONE;

  private final Cells cells = new Cells();
  private ByteView frame = new ByteView();
  private int idStart;
  private int addressEnd;
  private int listLength;
  private int listWidth;

  /** Moves to a valid frame, and reads only its address. */
  public Cursor open(ByteView sentence) {
    frame = sentence;
    addressEnd = Syntax.addressEnd(sentence);
    idStart = Syntax.idStart(sentence, addressEnd);
    return this;
  }

  /** Whether the sentence has this ID, such as {@code GGA} from any talker or {@code PSRF161}. */
  public boolean is(String id) {
    if (id.length() != addressEnd - idStart) {
      return false;
    }
    for (int i = 0; i < id.length(); i++) {
      if (frame.u8(idStart + i) != id.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The talker's two characters, as in {@code 'G' << 8 | 'P'}; zero if there is no talker. */
  public int talker() {
    return idStart == 1 ? 0 : frame.u16BigEndian(1);
  }

  /** Finds the fields, and says whether there are enough of them for the layout. */
  public boolean split(SentenceLayout layout) {
    cells.split(frame, addressEnd, Syntax.payloadEnd(frame));
    listLength = layout.listLength(cells);
    listWidth = listLength * layout.listStride();
    return layout.isCoveredBy(cells, listLength);
  }

  /** How many elements the layout's list has here, empty ones included. */
  public int listLength() {
    return listLength;
  }

  /**
   * A decimal number as it is written, with its sign if a letter gives it; NaN if there is none.
   */
  public double number(Column column) {
    return number(column, 0);
  }

  /** The {@link #number(Column) number} in one element of the list. */
  public double number(Column column, int element) {
    int cell = cell(column, element);
    return column.positive == 0
        ? cells.number(cell)
        : cells.signed(cell, column.positive, column.negative);
  }

  /** A whole number without a sign, in its field's radix, or {@link #NONE}. */
  public int integer(Column column) {
    return integer(column, 0);
  }

  /** The {@link #integer(Column) integer} in one element of the list. */
  public int integer(Column column, int element) {
    int cell = cell(column, element);
    return column.hexadecimal ? Math.max(NONE, (int) cells.hex(cell)) : cells.natural(cell);
  }

  /** A latitude or longitude in signed degrees, or NaN. */
  public double degrees(Column column) {
    return cells.degrees(cell(column, 0), column.positive, column.negative);
  }

  /** How many comma-separated fields the sentence has. */
  public int cellCount() {
    return cells.count();
  }

  public boolean isEmpty(Column column) {
    return cells.length(cell(column, 0)) == 0;
  }

  public boolean contains(Column column, char character) {
    return cells.contains(cell(column, 0), character);
  }

  /** How many characters follow the field's decimal point: the precision that it is stated to. */
  public int decimals(Column column) {
    return cells.decimals(cell(column, 0));
  }

  /** A code of one character, or zero. */
  public char letter(Column column) {
    return cells.letter(cell(column, 0));
  }

  /** The field as it is written. Unlike the other readers, this one allocates. */
  public String text(Column column) {
    return cells.text(cell(column, 0));
  }

  /** States a time field on a stamp, if it holds a time. */
  public void time(Column column, Stamp stamp) {
    int clock = cells.clock(cell(column, 0));
    if (clock != NONE) {
      Time.state(clock, stamp);
    }
  }

  /** States a date field on a stamp, if it holds a date. */
  public void date(Column column, Stamp stamp) {
    int calendar = cells.calendar(cell(column, 0));
    if (calendar != NONE) {
      Day.state(calendar, stamp);
    }
  }

  private int cell(Column column, int element) {
    return column.cell + (column.followsList ? listWidth : element * column.stride);
  }
}
