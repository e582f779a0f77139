package org.gephi.plugins.interdiction.plugin.live;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.plugins.interdiction.core.search.Outcome;
import org.gephi.plugins.interdiction.graph.answer.Figures;
import org.gephi.plugins.interdiction.graph.answer.Wording;
import org.gephi.plugins.interdiction.graph.option.Question;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.Locks;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.terminals.TerminalOptions;
import org.gephi.plugins.interdiction.plugin.common.Texts;

/** What the user decides on the graph itself: the ends, and single sites. */
public final class Choices {
    private Choices() {}

    /** What a site can be held to. */
    public enum Pin {
        FORCE,
        FORBID,
        FREE;

        public void apply(Settings form, List<String> ids) {
            form.remove(SiteOptions.FORCE, ids).remove(SiteOptions.FORBID, ids);
            if (this != FREE) {
                form.add(this == FORCE ? SiteOptions.FORCE : SiteOptions.FORBID, ids);
            }
        }
    }

    /** Whether any site is forced or forbidden. */
    public static boolean areMadeIn(Settings form) {
        return form.changes(SiteOptions.FORCE) || form.changes(SiteOptions.FORBID);
    }

    public static Settings release(Settings form) {
        return form.clear(SiteOptions.FORCE).clear(SiteOptions.FORBID);
    }

    public static List<String> ids(List<? extends Element> elements) {
        return elements.stream().map(element -> String.valueOf(element.getId())).collect(Collectors.toList());
    }

    /** Takes out of a form the choices whose edge or node has been deleted. Returns a sentence on them, or none. */
    public static String dropGone(Settings form, GraphModel model) {
        Set<String> gone = new LinkedHashSet<>(form.get(SiteOptions.FORCE));
        gone.addAll(form.get(SiteOptions.FORBID));
        if (!gone.isEmpty()) {
            Graph graph = model.getGraph();
            Element[] sites = Locks.reading(
                    model,
                    () -> SiteOptions.areNodes(form)
                            ? graph.getNodes().toArray()
                            : graph.getEdges().toArray());
            ids(Arrays.asList(sites)).forEach(gone::remove);
            Pin.FREE.apply(form, List.copyOf(gone));
        }
        return gone.isEmpty()
                ? ""
                : Texts.get(SiteOptions.areNodes(form) ? "pins.dropped.node" : "pins.dropped.edge", gone.size());
    }

    /** In place of all sources, or all sinks. A game that has no ends gives way to the first that has. */
    public static void setEnds(Settings form, boolean sources, List<String> ids) {
        if (!new Question(Registry.ROOTS, form).applies(TerminalOptions.SOURCES.names)) {
            Registry.GAMES.stream()
                    .filter(game -> game.options.contains(TerminalOptions.SOURCES.names))
                    .findFirst()
                    .ifPresent(game -> form.set(Registry.GAME, game));
        }
        TerminalOptions own = sources ? TerminalOptions.SOURCES : TerminalOptions.SINKS;
        TerminalOptions other = sources ? TerminalOptions.SINKS : TerminalOptions.SOURCES;
        form.remove(other.names, ids).set(own.names, ids).clear(own.where);
    }

    /** What holding some sites costs, against the best plan that is free. */
    static String cost(Figures held, Figures free, boolean forTarget) {
        boolean isSame = forTarget ? held.spent == free.spent : held.value.isSameAs(free.value);
        String sentence = isSame
                ? Texts.get("pins.free")
                : forTarget
                        ? Texts.get("pins.price", Wording.rounded(held.spent), Wording.rounded(free.spent))
                        : held.harm.equals(free.harm)
                                ? Texts.get("pins.differ", held.value.words(), free.value.words())
                                : Texts.get("pins.differ", held.harm, free.harm);
        return held.outcome == Outcome.OPTIMAL && free.outcome == Outcome.OPTIMAL
                ? sentence
                : Texts.get("pins.unproved", sentence);
    }
}
