package org.plumbline.model.file;

import java.io.IOException;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Checks version, depth and references while a campaign is parsed, and notes each row's line. */
final class CampaignHandler extends SAXXMIHandler {
  static final String DAMAGED =
      " The file is damaged or is no campaign: mend it, or go back to an earlier copy.";

  /** A campaign is four elements deep. */
  private static final int DEEPEST = 16;

  private static final int MOST_ROWS = 3_000_000;
  private static final int MOST_ERRORS = 100;

  private final String file;
  private int depth;
  private int rows;

  CampaignHandler(XMLResource resource, String file, Map<?, ?> options) {
    super(resource, new XMIHelperImpl(resource), options);
    this.file = file;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (depth++ == 0) {
      checkRoot(name, attributes);
    }
    if (depth > DEEPEST || ++rows > MOST_ROWS) {
      throw refusal(
          "The XML passes the limit of "
              + DEEPEST
              + " levels or "
              + MOST_ROWS
              + " elements."
              + DAMAGED);
    }
    if (attributes.getValue("href") != null || xmlResource.getErrors().size() > MOST_ERRORS) {
      throw refusal("The element refers to another file, or follows too many faults." + DAMAGED);
    }
    try {
      super.startElement(uri, localName, name, attributes);
    } catch (RuntimeException e) {
      throw refusal("The element " + name + " cannot be read." + DAMAGED);
    }
  }

  private void checkRoot(String name, Attributes attributes) throws SAXException {
    String version = attributes.getValue("formatVersion");
    if (!name.endsWith(":Campaign") || version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw refusal("It does not begin with a campaign and its formatVersion." + DAMAGED);
    }
    if (Integer.parseInt(version) > BookEditor.FORMAT_VERSION) {
      throw refusal(
          "The file has format version "
              + version
              + ", from a newer Plumbline; this one reads up to version "
              + BookEditor.FORMAT_VERSION
              + ". Update Plumbline to open it.");
    }
  }

  private SAXParseException refusal(String message) {
    return new SAXParseException(
        message, null, null, getLineNumber(), getColumnNumber(), new IOException(message));
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    depth--;
    super.endElement(uri, localName, name);
  }

  @Override
  protected void handleObjectAttribs(EObject object) {
    if (object instanceof Row row) {
      row.setFile(file);
      row.setLine(getLineNumber());
    }
    super.handleObjectAttribs(object);
  }

  /** A reference may name a row of this file and nothing else. */
  @Override
  protected void setValueFromId(EObject object, EReference reference, String identifier) {
    EObject target = ((XMLResourceImpl) xmlResource).getIDToEObjectMap().get(identifier);
    if (reference.isContainment()
        || identifier.contains("#")
        || identifier.contains(" ")
        || identifier.contains("/")) {
      error(
          new UnresolvedReferenceException(
              identifier, getLocation(), getLineNumber(), getColumnNumber()));
    } else if (reference.getEReferenceType().isInstance(target)) {
      object.eSet(reference, target);
    } else {
      super.setValueFromId(object, reference, identifier);
    }
  }

  /** EMF would fetch an unknown package from its address. */
  @Override
  protected EPackage getPackageForURI(String uri) {
    return ModelPackage.eNS_URI.equals(uri) ? ModelPackage.eINSTANCE : null;
  }

  /** Stops the parser at a DOCTYPE, before it reads any entity. */
  DefaultHandler2 doctypeGuard() {
    return new DefaultHandler2() {
      @Override
      public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw refusal("A campaign may not have a DOCTYPE or entities. Remove them.");
      }
    };
  }
}
