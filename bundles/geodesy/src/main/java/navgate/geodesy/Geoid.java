package navgate.geodesy;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Mean sea level, from the EGM96 model on a grid of half degrees. */
public final class Geoid {
  private static final int STEPS_PER_DEGREE = 2;
  private static final int ROWS = 180 * STEPS_PER_DEGREE + 1;
  private static final int COLUMNS = 360 * STEPS_PER_DEGREE;

  /** Big-endian centimetres, row by row from 90 S, each row eastwards from 180 W. */
  private static final ByteBuffer GRID = load();

  private Geoid() {}

  /** The metres by which sea level lies above the WGS-84 ellipsoid. */
  public static double separation(double lat, double lon) {
    double y = (lat + 90) * STEPS_PER_DEGREE;
    double x = (lon + 180) * STEPS_PER_DEGREE;
    int row = Math.min((int) y, ROWS - 2);
    int column = (int) x;
    double south = alongRow(row, column, x - column);
    double north = alongRow(row + 1, column, x - column);
    return (south + (north - south) * (y - row)) / 100;
  }

  private static double alongRow(int row, int column, double fraction) {
    int west = GRID.getShort(Short.BYTES * (row * COLUMNS + column % COLUMNS));
    int east = GRID.getShort(Short.BYTES * (row * COLUMNS + (column + 1) % COLUMNS));
    return west + (east - west) * fraction;
  }

  private static ByteBuffer load() {
    byte[] grid = new byte[Short.BYTES * ROWS * COLUMNS];
    try (DataInputStream in =
        new DataInputStream(
            Objects.requireNonNull(Geoid.class.getResourceAsStream("egm96.grid")))) {
      in.readFully(grid);
      return ByteBuffer.wrap(grid);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
