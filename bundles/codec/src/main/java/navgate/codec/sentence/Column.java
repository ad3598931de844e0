package navgate.codec.sentence;

/** Where a field stands in its sentence. Look it up once, with {@link SentenceLayout#column}. */
public final class Column {
  /** The first cell, were the layout's list empty. */
  final int cell;

  /** The distance between the repeats of a field in the list; zero for any other. */
  final int stride;

  final boolean followsList;
  final boolean hexadecimal;

  /** The letters that give the number its sign; zero if none do. */
  final char positive;

  final char negative;

  Column(int cell, int stride, boolean followsList, Field field) {
    this.cell = cell;
    this.stride = stride;
    this.followsList = followsList;
    hexadecimal = field instanceof Numeric numeric && numeric.isHexadecimal();
    positive = field instanceof Directed directed ? directed.positive : 0;
    negative = field instanceof Directed directed ? directed.negative : 0;
  }
}
