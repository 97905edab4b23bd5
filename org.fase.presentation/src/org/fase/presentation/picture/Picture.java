package org.fase.presentation.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A finished drawing on {@link Ink#PAPER}. Later shapes cover earlier ones. */
public record Picture(String title, double width, double height, List<Shape> shapes) {
    private static final double REACH = 3;

    public Picture {
        shapes = List.copyOf(shapes);
    }

    /** The tooltips of all groups at that position, one a line. */
    public Optional<String> tooltipAt(double x, double y) {
        Point point = new Point(x, y);
        String tooltips = shapes.stream()
                .filter(Shape.Group.class::isInstance)
                .map(Shape.Group.class::cast)
                .filter(group -> group.bounds().grown(REACH).contains(point))
                .map(Shape.Group::tooltip)
                .collect(Collectors.joining("\n"));
        return tooltips.isEmpty() ? Optional.empty() : Optional.of(tooltips);
    }
}
