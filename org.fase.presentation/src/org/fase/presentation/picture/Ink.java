package org.fase.presentation.picture;

/** The colours of pictures, each for a light and a dark background. Files are always written light. */
public enum Ink {
    /** Paints nothing. */
    NONE(0, 0),
    PAPER(0xFFFFFF, 0x1E1F22),
    TEXT(0x1F2328, 0xE3E5E8),
    MUTED(0x59636E, 0xA3ABB5),
    GRID(0xE1E4E8, 0x3A3D42),
    RULE(0xA9B0B8, 0x666C75),
    SHADE(0xF3F4F6, 0x2B2D31),
    SELECTION(0xFFD54A, 0x9A7B12),
    BLUE(0x0B5CAD, 0x6CB6FF),
    PALE_BLUE(0xDCEBFA, 0x1F3A57),
    RED(0xB3261E, 0xFF8A80),
    PALE_RED(0xFBE3E0, 0x55282A),
    ORANGE(0xD55E00, 0xFFA657),
    GREEN(0x00805C, 0x56D4A0),
    PALE_GREEN(0xDDF3EA, 0x1C4034),
    PURPLE(0x9A4FA8, 0xD2A8FF),
    OCHRE(0x946F00, 0xE3C35A),
    PALE_OCHRE(0xFFF9E3, 0x2E2B1E),

    /** What {@link #SHADE} is on paper, this is on {@link #PALE_OCHRE}. */
    SHADED_OCHRE(0xF6EBC3, 0x403A24);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour as 0xRRGGBB. */
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}
