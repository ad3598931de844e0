package navgate.geodesy;

/** A position in metres, or a velocity in metres a second, in Earth-centred, Earth-fixed axes. */
public record Ecef(double x, double y, double z) {}
