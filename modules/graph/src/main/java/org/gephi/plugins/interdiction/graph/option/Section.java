package org.gephi.plugins.interdiction.graph.option;

/** A group of rows in a form. Sections come in order of position, there and in the help. */
public final class Section {
    /** The position in the help of an option that has no section. */
    static final int NONE = 900;

    /** From here on, the sections are under "More options". */
    private static final int FOLDED = 100;

    /** From here on, they belong to a file chooser. */
    private static final int FOR_FILES = 500;

    public static final Section GAME = new Section(0, "");
    public static final Section ANALYSIS = new Section(1, "");

    public static final Section WHO = new Section(10, "");
    public static final Section PEOPLE = new Section(11, "");
    public static final Section REACH = new Section(12, "");
    public static final Section WEIGHT = new Section(18, "");
    public static final Section SPEED = new Section(19, "");
    public static final Section KIND = new Section(20, "");
    public static final Section EFFECT = new Section(21, "");
    public static final Section EFFECT_AMOUNT = new Section(22, "");
    public static final Section SITES = new Section(30, "");
    public static final Section SCENARIOS = new Section(35, "");
    public static final Section GOAL = new Section(40, "");
    public static final Section PROTECTION = new Section(41, "");
    public static final Section VIEW = new Section(50, "");

    public static final Section VARIANTS = new Section(101, "");
    public static final Section DIRECTIONS = new Section(130, "Which way edges run");
    public static final Section FLAGS = new Section(140, "Columns of true and false");
    public static final Section NAMES = new Section(150, "Columns of names");
    public static final Section EMPTY_CELLS = new Section(160, "Values for empty cells");
    public static final Section SOLVER = new Section(170, "Solving");
    public static final Section LOOK = new Section(180, "Showing");
    public static final Section OPENING = new Section(FOR_FILES, "");
    public static final Section TABLES = new Section(510, "For tables");

    public static final Section MAPS = new Section(520, "For maps");

    public final int position;

    /** May be empty. */
    public final String heading;

    public Section(int position, String heading) {
        this.position = position;
        this.heading = heading;
    }

    public boolean isMain() {
        return position < FOLDED;
    }

    public boolean isFolded() {
        return !isMain() && !isForFiles();
    }

    public boolean isForFiles() {
        return position >= FOR_FILES;
    }
}
