package org.fase.presentation.picture;

/** A position in a picture, in pixels from its top left corner. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The point that lies this share of the way to the other. */
    public Point between(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** The point that lies this far in the direction of the other. */
    public Point towards(Point other, double distance) {
        double whole = distanceTo(other);
        return whole == 0 ? this : between(other, distance / whole);
    }

    public double distanceToSegment(Point start, Point end) {
        double dx = end.x - start.x;
        double dy = end.y - start.y;
        double squared = dx * dx + dy * dy;
        double share = squared == 0 ? 0 : ((x - start.x) * dx + (y - start.y) * dy) / squared;
        return distanceTo(start.between(end, Math.max(0, Math.min(1, share))));
    }
}
