package navgate.simulator.internal.world;

import java.util.List;

/** The horizontal, vertical and time dilutions of precision that a sky's geometry gives. */
public record Dilution(double hdop, double vdop, double tdop) {
  private static final int UNKNOWNS = 4;

  /** Needs four satellites or more. */
  public static Dilution of(List<Channel> used) {
    double[][] normal = new double[UNKNOWNS][UNKNOWNS];
    for (Channel channel : used) {
      double az = Math.toRadians(channel.azimuth());
      double el = Math.toRadians(channel.elevation());
      double[] sight = {Math.cos(el) * Math.sin(az), Math.cos(el) * Math.cos(az), Math.sin(el), 1};
      for (int row = 0; row < UNKNOWNS; row++) {
        for (int column = 0; column < UNKNOWNS; column++) {
          normal[row][column] += sight[row] * sight[column];
        }
      }
    }
    invert(normal);
    return new Dilution(
        Math.sqrt(normal[0][0] + normal[1][1]), Math.sqrt(normal[2][2]), Math.sqrt(normal[3][3]));
  }

  public double pdop() {
    return Math.hypot(hdop, vdop);
  }

  public double gdop() {
    return Math.hypot(pdop(), tdop);
  }

  /** Gauss-Jordan in place. The matrix is positive definite, so no rows need swapping. */
  private static void invert(double[][] matrix) {
    for (int pivot = 0; pivot < UNKNOWNS; pivot++) {
      double scale = 1 / matrix[pivot][pivot];
      matrix[pivot][pivot] = 1;
      for (int column = 0; column < UNKNOWNS; column++) {
        matrix[pivot][column] *= scale;
      }
      for (int row = 0; row < UNKNOWNS; row++) {
        if (row != pivot) {
          double factor = matrix[row][pivot];
          matrix[row][pivot] = 0;
          for (int column = 0; column < UNKNOWNS; column++) {
            matrix[row][column] -= factor * matrix[pivot][column];
          }
        }
      }
    }
  }
}
