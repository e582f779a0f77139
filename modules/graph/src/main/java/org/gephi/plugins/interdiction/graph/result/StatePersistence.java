package org.gephi.plugins.interdiction.graph.result;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.openide.util.lookup.ServiceProvider;

/** Saves the plugin's state in a file of its own inside the project, which a Gephi without the plugin passes over. */
// After the graph, and before the appearance and the filters, which hold on to columns that may be replaced here.
@ServiceProvider(service = WorkspacePersistenceProvider.class, position = 110)
public final class StatePersistence implements WorkspaceXMLPersistenceProvider {
    private static final String STATE = "state";

    @Override
    public String getIdentifier() {
        return "networkinterdiction";
    }

    @Override
    public void writeXML(XMLStreamWriter writer, Workspace workspace) {
        WorkspaceState state = workspace.getLookup().lookup(WorkspaceState.class);
        if (state == null) {
            return;
        }
        try {
            writer.writeStartElement(STATE);
            writer.writeAttribute("version", String.valueOf(WorkspaceState.VERSION));
            writer.writeCharacters(state.toJson(new Results(workspace).model()));
            writer.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Cannot save the interdiction settings", e);
        }
    }

    @Override
    public void readXML(XMLStreamReader reader, Workspace workspace) {
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals(STATE)) {
                    read(
                            Integer.parseInt(reader.getAttributeValue(null, "version")),
                            reader.getElementText(),
                            workspace);
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && reader.getLocalName().equals(getIdentifier())) {
                    return;
                }
            }
        } catch (XMLStreamException | RuntimeException e) {
            // The user's graph matters more than our settings, so the project still opens.
            Logger.getLogger(StatePersistence.class.getName())
                    .log(Level.WARNING, "Cannot read the interdiction settings", e);
        }
    }

    private static void read(int version, String json, Workspace workspace) {
        if (version > WorkspaceState.VERSION) {
            throw new JsonParseException("They were saved by a newer plugin, in format " + version);
        }
        JsonObject stored = JsonParser.parseString(json).getAsJsonObject();
        WorkspaceState state = WorkspaceState.fromJson(version == 1 ? Version1.upgrade(stored) : stored);
        workspace.remove(WorkspaceState.of(workspace));
        workspace.add(state);
        Results results = new Results(workspace);
        results.upgradeColumns();
        state.restoreAnswer(results.model());
    }
}
