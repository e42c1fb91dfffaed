package org.plumbline.model.file;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.XmlLimits;
import org.plumbline.model.Campaign;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Setting;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Gives rows identifiers made of their names, so that a new row changes one line of the file. */
final class CampaignResource extends XMIResourceImpl {
  /** One damaged place can cause an error in every row; the first few are enough to find it. */
  private static final int MOST_ERRORS = 20;

  private final String file;
  private Map<EObject, String> identifiers = Map.of();

  CampaignResource(String file) {
    super(org.eclipse.emf.common.util.URI.createURI("campaign"));
    this.file = file;
  }

  Campaign read(InputStream stream) throws IOException {
    parse(stream);
    if (!getErrors().isEmpty()) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          getErrors().stream()
              .limit(MOST_ERRORS)
              .map(
                  error ->
                      file
                          + ":"
                          + error.getLine()
                          + ":"
                          + error.getColumn()
                          + ": "
                          + describe(error)
                          + CampaignHandler.DAMAGED)
              .collect(Collectors.joining("\n")));
    }
    idToEObjectMap = null;
    eObjectToIDMap = null;
    return (Campaign) getContents().get(0);
  }

  private void parse(InputStream stream) throws IOException {
    Map<String, Object> options =
        Map.of(
            OPTION_USE_XML_NAME_TO_FEATURE_MAP,
            new HashMap<>(),
            OPTION_USE_DEPRECATED_METHODS,
            true);
    var handler = new CampaignHandler(this, file, options);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      SAXParser parser = factory.newSAXParser();
      for (var limit : XmlLimits.PROPERTIES.entrySet()) {
        parser.setProperty(limit.getKey(), limit.getValue());
      }
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler.doctypeGuard());
      parser.parse(stream, handler);
    } catch (SAXParseException e) {
      String cause = e.getMessage() + (e.getException() == null ? CampaignHandler.DAMAGED : "");
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          file + ":" + e.getLineNumber() + ":" + e.getColumnNumber() + ": " + cause,
          e);
    } catch (SAXException
        | ParserConfigurationException
        | CharConversionException
        | UnsupportedEncodingException e) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED, file + ": " + e.getMessage() + CampaignHandler.DAMAGED, e);
    }
  }

  synchronized void write(OutputStream out) throws IOException {
    Campaign campaign = (Campaign) getContents().get(0);
    identifiers = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (EObject child : campaign.eContents()) {
      if (child instanceof Named named && !(child instanceof Setting)) {
        identify(named, taken);
      }
      if (child instanceof Night night) {
        night.getSets().forEach(set -> identify(set, taken));
      }
    }
    try {
      doSave(
          out,
          Map.of(
              OPTION_ENCODING,
              "UTF-8",
              OPTION_LINE_DELIMITER,
              "\n",
              OPTION_FLUSH_THRESHOLD,
              1 << 16,
              OPTION_USE_CACHED_LOOKUP_TABLE,
              new ArrayList<>()));
    } finally {
      identifiers = Map.of();
    }
  }

  private void identify(Named row, Set<String> taken) {
    String owner = BookEditor.ownerOf(row) instanceof Named named ? Cells.name(named) + "." : "";
    String kind = row instanceof ObservationSet ? "set" : BookTable.of(row).noun();
    String wanted = kind + "." + (owner + Cells.name(row)).replaceAll("[^\\p{L}\\p{Nd}.-]", "_");
    String identifier = wanted;
    for (int i = 2; !taken.add(identifier); i++) {
      identifier = wanted + "_" + i;
    }
    identifiers.put(row, identifier);
  }

  @Override
  public String getID(EObject object) {
    return identifiers.get(object);
  }

  /** EMF's own messages repeat the place, so the usual faults get ours. */
  private static String describe(Resource.Diagnostic error) {
    if (error instanceof UnresolvedReferenceException unresolved) {
      return "Unresolved reference '" + unresolved.getReference() + "'.";
    } else if (error instanceof FeatureNotFoundException unknown) {
      return "Feature '" + unknown.getName() + "' not found.";
    }
    return error.getMessage();
  }
}
