import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.merge.java.JControlModel;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model's code without Eclipse. Arguments: bundles folder, bundle/path.genmodel. */
public class Generate {
  public static void main(String[] args) {
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModelPackage.eINSTANCE.eClass();
    for (var bundle : Path.of(args[0]).toAbsolutePath().normalize().toFile().listFiles()) {
      EcorePlugin.getPlatformResourceMap().put(bundle.getName(), URI.createFileURI(bundle + "/"));
    }
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    var model =
        (GenModel)
            resources
                .getResource(URI.createPlatformResourceURI(args[1], true), true)
                .getContents()
                .get(0);
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());

    Generator generator = overwritingGenerator();
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static Generator overwritingGenerator() {
    return new Generator() {
      private final JControlModel neverMerge =
          new JControlModel() {
            @Override
            public boolean canMerge() {
              return false;
            }
          };

      @Override
      public JControlModel getJControlModel() {
        return neverMerge;
      }
    };
  }

  private static void require(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
