package org.gephi.plugins.interdiction.graph.demand;

import java.util.List;
import org.gephi.plugins.interdiction.files.common.InputException;
import org.gephi.plugins.interdiction.graph.option.Alternative;
import org.gephi.plugins.interdiction.graph.option.Option;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.read.GraphReader;

/** Where the trips come from. */
public abstract class TripSource extends Alternative {

    /** What the selector names, as in "the file"; empty if it is a switch. */
    private final String needs;

    TripSource(String key, String label, String needs, Option<?> selector, Option<?>... more) {
        super(key, label, List.of(selector), Option.concat(List.of(selector), more));
        this.needs = needs;
    }

    @Override
    public final void check(Question question) {
        InputException.require(
                needs.isEmpty() || question.changes(selectors.get(0)), "Choose " + needs + " that has the trips.");
    }

    abstract Travellers read(GraphReader reader);
}
