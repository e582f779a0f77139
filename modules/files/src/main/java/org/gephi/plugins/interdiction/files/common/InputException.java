package org.gephi.plugins.interdiction.files.common;

/** Something that the user can mend. The message names the cause and the mend. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String option;

    public InputException(String message) {
        this(message, "");
    }

    /** With the command-line option that mends it. */
    public InputException(String message, String option) {
        super(message);
        this.option = option;
    }

    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Empty if there is no one option. */
    public String option() {
        return option;
    }
}
