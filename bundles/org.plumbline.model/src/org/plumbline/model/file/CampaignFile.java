package org.plumbline.model.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Content;
import org.plumbline.core.file.Sha256;
import org.plumbline.model.Campaign;

/** Loads and saves campaigns. */
public final class CampaignFile {

  public static final String EXTENSION = ".campaign";
  private static final long MOST_BYTES = 1L << 30;

  private CampaignFile() {}

  public static boolean isCampaign(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static Campaign load(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new FileFault(
          FaultCode.FILE_TOO_LARGE,
          file + " is larger than 1 GB, the limit for a campaign. Split the campaign.");
    }
    var resource = new CampaignResource(file.toString());
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      return resource.read(stream);
    }
  }

  /** The file's content, whatever the cells hold. */
  public static Content content(Campaign campaign) {
    return resourceOf(campaign)::write;
  }

  /** A SHA-256 of the campaign's content, alike for a book and the campaign imported from it. */
  public static String checksum(Campaign campaign) {
    try {
      return Sha256.of(content(campaign));
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static CampaignResource resourceOf(Campaign campaign) {
    if (campaign.eResource() instanceof CampaignResource resource) {
      return resource;
    }
    var resource = new CampaignResource("");
    resource.getContents().add(campaign);
    return resource;
  }
}
