package org.nusselt.base;

/** Something to tell the user about a run or a fit. A warning changes a run's status; a note does not. */
public record Message(Level level, String text) {
    /** How much a message matters. */
    public enum Level {
        NOTE,
        WARNING,
        ERROR
    }

    public static Message note(String text) {
        return new Message(Level.NOTE, text);
    }

    public static Message warning(String text) {
        return new Message(Level.WARNING, text);
    }

    public static Message error(String text) {
        return new Message(Level.ERROR, text);
    }
}
