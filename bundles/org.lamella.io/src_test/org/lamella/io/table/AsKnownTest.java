package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.Variation;
import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.solver.Blanket;
import org.lamella.solver.InputException;
import org.lamella.solver.Methods;
import org.lamella.solver.Settings;

/** Tables in an engineer's own words, with only the values that a drawing or data sheet gives. */
class AsKnownTest {
  private static final double SIGMA = 5.670374419e-8;

  @TempDir Path folder;

  private Design design(String table) {
    return new Tables(folder).read(table.replace(" / ", "\n") + "\n").design();
  }

  private Result solve(String table) {
    Stack stack = Stack.of(design(table));
    return Result.of(
        stack, Methods.find(Methods.CHAIN).orElseThrow().solve(stack.problem(), Settings.DEFAULT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Component,T [K],Emittance,Number of layers,Qty,t [mm],Spacer type,L [mm],OD [mm],ID [mm],k [W/m-K] / Inner vessel,77,0.1,,1 / Superinsulation,,0.03,20,,10,scrim / Vacuum space,,,,,5 / Outer shell,293,0.1 / Tubes,,,,3,,,200,10,8,9"
            + "|kind,temperature [K],emissivity,count,thickness [mm],spacer,length [mm],diameter [mm],wall_thickness [mm],conductivity [W/m-K] / wall,77,0.1 / blanket,,0.03,20,10,dacron-net / gap,,,,5 / wall,293,0.1 / strut,,,3,,,200,10,1,9",
        "Layer,Type,Geometry,OD [mm],Temp [K],k [W/m-K] / 1,Inner pipe,pipe,50,77 / 2,Foam,,110,,0.03 / 3,Cladding,,,293"
            + "|kind,shape,diameter [mm],thickness [mm],temperature [K],conductivity [W/m-K] / wall,cylinder,50,,77 / solid,,,30,,0.03 / wall,,,,293",
        "kind,Type,temperature,Temp,emissivity,thickness / wall,a,77 K,1 K,0.1 / gap,b,,,,1 mm / wall,c,293 K,2 K,0.1"
            + "|kind,temperature,emissivity,thickness / wall,77 K,0.1 / gap,,,1 mm / wall,293 K,0.1",
        "kind,temperature,emissivity,layer_density,thickness / wall,77 K,0.1 / MLI,,0.03,40 layers per inch,0.5 in / wall,293 K,0.1"
            + "|kind,temperature,emissivity,count,thickness / wall,77 K,0.1 / blanket,,0.03,20,0.5 in / wall,293 K,0.1",
        "Type,Temperature,Emissivity,Number of shields / Plate,800 K,0.2 / Radiation shields,,0.1,3 / Plate,500 K,0.7"
            + "|kind,temperature,emissivity,count,spacer / wall,800 K,0.2 / blanket,,0.1,3,none / wall,500 K,0.7",
        "Layer,Temperature,Thickness,k,h / Hot face,1200 C / Insulating brick,,115 mm,0.25 W/mK / Room,25 C,,,10 W/m2K"
            + "|kind,temperature,thickness,conductivity,convection / wall,1200 C / solid,,115 mm,0.25 W/mK / ambient,25 C,,,10 W/m2K",
        "Type,Temperature,Material,Qty,Gauge,Length,Current / Cold stage,4.2 K / Warm wall,300 K / Thermometer wires,,manganin,24,36 AWG,1 m / Current leads,,,2,,,1 A"
            + "|kind,temperature,material,count,diameter,length,current / wall,4.2 K / wall,300 K / strut,,manganin,24,0.127 mm,1 m / lead,,,2,,,1 A",
        "Type,Shape,Diameter,Length,Temperature,Emissivity,Thickness,Gas,Wind / Pipe,vertical cylinder,0.1 m,2 m,111 K,0.1 / Perlite,,,,,,0.1 m,none / Outer jacket,,,,,0.8 / Air,,,,300 K,,,,still air"
            + "|kind,shape,orientation,diameter,length,temperature,emissivity,thickness,material,wind / wall,cylinder,upright,0.1 m,2 m,111 K,0.1 / medium,,,,,,,0.1 m,perlite / wall,,,,,,0.8 / ambient,,,,,300 K,,,,0 m/s",
        "kind,temperature,power / wall,4 K / wall,50 K / Heat load,,250 microW|kind,temperature,power / wall,4 K / wall,50 K / load,,0.00025 W"
      })
  void otherWordsGiveTheSameProblem(String own, String exact) {
    Result expected = solve(exact);
    assertEquals(
        expected.budget().total(),
        solve(own).budget().total(),
        1e-9 * Math.abs(expected.budget().total()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Type,temperature,thickness / wall,77 K / Insulation,,5 mm / wall,293 K|blanket or medium or solid",
        "Type,temperature,emissivity / wall,77 K,0.1 / Plate,,0.1 / wall,293 K,0.1|wall or screen or solid",
        "Type,temperature,power / wall,77 K / wall,293 K / Measured total heater,,1 W|is not a kind",
        "kind,shape,orientation,diameter,temperature,thickness,conductivity / wall,horizontal cylinder,upright,1 m,77 K / solid,,,,,1 cm,1 W/mK / wall,,,,293 K|disagree",
        "Type,temperature,d [mm] / wall,77 K / gap,,5 / wall,293 K|diameter or thickness",
        "kind,temperature,emissivity,count,thickness,spacer / wall,77 K,0.1 / MLI,,0.03,9,5 mm,net / wall,293 K,0.1|dacron-net or silk-net",
        "kind,temperature,emissivity,shape,diameter / wall,77 K,0.1,sphere,1 m / gap / wall,293 K,0.1|thickness is missing",
        "kind,temperature,emissivity,gas,pressure / wall,77 K,0.1 / gap,,,air,1 Pa / wall,293 K,0.1|thickness is missing",
        "kind,temperature,emissivity,count,spacer / wall,77 K,0.1 / MLI,,0.03,9,scrim / wall,293 K,0.1|thickness is missing",
        "kind,temperature,thickness,conductivity,extinction / wall,77 K / powder,,2 mm,0.1 mW/m-K,500 1/m / wall,293 K|too thin",
        "kind,temperature,effective_emittance / wall,77 K / MLI,,0.02 / MLI,,0.02 / wall,293 K|between two surfaces",
        "kind,temperature,power / wall,77 K / wall,293 K / load,,1 L/day|no cryogen",
        "kind,cryogen,temperature,power / wall,LN2 / wall,,293 K / load,,,1 %/day|volume of the liquid",
        "kind,temperature / wall,77 K / wall,293 K|touches row 1"
      })
  void anAmbiguousOrIncompleteTableIsRefused(String table, String cause) {
    InputException refusal = assertThrows(InputException.class, () -> solve(table));
    assertTrue(
        refusal.findings().stream().anyMatch(one -> one.cause().contains(cause)),
        refusal.findings().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wall,77 K,0.05 / MLI,,,0.02 / wall,293 K,0.1|0.02",
        "wall,77 K / MLI,,,0.9 / ambient,293 K|0.9",
        "wall,77 K,,,,sphere,1 m / MLI,,,0.02,0.1 m / gap,,,,0.2 m / wall,293 K|0.02",
        "wall,77 K,,,,sphere,1 m / gap,,,,0.5 m / MLI,,,0.02 / wall,293 K|0.08",
        "wall,77 K / MLI,,,0.02 / shield / MLI,,,0.02 / wall,293 K|0.01"
      })
  void anEffectiveEmittanceGivesItsLaw(String rows, double perInnerWall) {
    Result result =
        solve("kind,temperature,emissivity,effective_emittance,thickness,shape,diameter / " + rows);
    double expected = perInnerWall * SIGMA * (Math.pow(293, 4) - Math.pow(77, 4));
    assertEquals(expected, result.heatFlux(), 1e-6 * expected);
  }

  @Test
  void theCountFollowsAVariedThickness() {
    Design design =
        design(
            "kind,temperature,emissivity,layer_density,thickness / wall,77 K,0.1 / blanket,,0.03,20 1/cm,1 cm / wall,293 K,0.1");
    Variation thickness =
        Variation.of(design, List.of(Address.parse(design, "MLI.thickness")), 0.01);
    assertEquals(60, ((Blanket) thickness.at(0.03).problem().layers().get(1)).count());
    Address count = Address.parse(design, "MLI.layers");
    Parts.set(count.holder(), count.property(), "40");
    assertEquals(0.02, Stack.of(design).thickness(), 1e-12);
  }

  @Test
  void resultsThatNeedAMissingThicknessAreUndefined() {
    Result result =
        solve(
            "kind,temperature,emissivity,thickness / wall,77 K,0.1 / gap,,,5 mm / shield,,0.1 / gap / wall,293 K,0.1");
    assertEquals(SIGMA * (Math.pow(293, 4) - Math.pow(77, 4)) / 38, result.heatFlux(), 1e-6);
    assertEquals(Double.NaN, result.stack().thickness());
    assertEquals(Double.NaN, result.stack().conductivity(result.solution().summary()));
  }

  @Test
  void aCoefficientWithNoEmissivityIncludesRadiation() {
    Result result =
        solve(
            "kind,temperature,thickness,conductivity,convection / wall,80 K / foam,,50 mm,0.03 W/m-K / room,293 K,,,8 W/m2-K");
    assertEquals(213 / (0.05 / 0.03 + 1 / 8.0), result.heatFlux(), 1e-4);
  }

  @Test
  void aThickPowderNeedsNoEmissivity() {
    String table =
        "kind,temperature,emissivity,thickness,conductivity,extinction / wall,77 K,E / powder,,,0.3 m,1 mW/m-K,5000 1/m / wall,293 K,E";
    Result result = solve(table.replace("E", ""));
    assertEquals(
        solve(table.replace("E", "0.9")).heatFlux(), result.heatFlux(), 0.02 * result.heatFlux());
    assertTrue(result.warnings().toString().contains("within 2 %"));
  }

  @Test
  void aLoadGivenAsABoilOffGivesThatBoilOff() {
    String table =
        "kind,shape,cryogen,diameter,fill,tank_pressure,temperature,power / wall,sphere,LN2,1 m,0.8,3 bar / wall,,,,,,293 K / load,,,,,,,";
    assertEquals(
        0.01, solve(table + "1 %/day").budget().boilOff().orElseThrow().lossRate() * 86400, 1e-9);
    assertEquals(
        0.002,
        solve(table + "2 L/day").budget().boilOff().orElseThrow().volumeRate() * 86400,
        1e-9);
    assertEquals(
        3, solve(table + "3 kg/day").budget().boilOff().orElseThrow().massRate() * 86400, 1e-6);
    assertEquals(0, solve(table + "3 kg/day").heatFlux());
  }
}
