package org.nusselt.result;

import java.util.List;
import java.util.Locale;
import org.nusselt.base.Message;

/** How a run or a fit came out. */
public enum Status {
    OK,
    WARNING,
    REJECTED,
    EXCLUDED;

    /** The status that these messages earn. */
    public static Status of(List<Message> messages) {
        Status status = OK;
        for (Message message : messages) {
            if (message.level() == Message.Level.ERROR) {
                return REJECTED;
            }
            status = message.level() == Message.Level.WARNING ? WARNING : status;
        }
        return status;
    }

    /** Whether there are numbers to use. */
    public boolean isUsable() {
        return this == OK || this == WARNING;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
