<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="%1$s" guid="%2$s"
    description="%3$s"
    generationTool="Lamella %4$s" variableNamingConvention="flat" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="%5$s" completedIntegratorStepNotNeeded="true"
      canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"
      providesDirectionalDerivative="true">
    <SourceFiles>
      <File name="lamella.c"/>
    </SourceFiles>
  </ModelExchange>
  <CoSimulation modelIdentifier="%5$s" canHandleVariableCommunicationStepSize="true"
      canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"
      providesDirectionalDerivative="true">
    <SourceFiles>
      <File name="lamella.c"/>
    </SourceFiles>
  </CoSimulation>
  <UnitDefinitions>
    <Unit name="K"><BaseUnit K="1"/><DisplayUnit name="degC" offset="-273.15"/></Unit>
    <Unit name="W/m2"><BaseUnit kg="1" s="-3"/></Unit>
    <Unit name="W"><BaseUnit kg="1" m="2" s="-3"/></Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusWarning" description="A temperature is outside the exported range"/>
    <Category name="logStatusDiscard"/>
    <Category name="logStatusError"/>
  </LogCategories>
  <ModelVariables>
    <ScalarVariable name="innerTemperature" valueReference="0" causality="input" variability="continuous"
        description="Temperature of the inner wall, valid from %6$s">
      <Real quantity="ThermodynamicTemperature" unit="K" start="%7$s"/>
    </ScalarVariable>
    <ScalarVariable name="outerTemperature" valueReference="1" causality="input" variability="continuous"
        description="Temperature of the outer boundary, valid from %8$s">
      <Real quantity="ThermodynamicTemperature" unit="K" start="%9$s"/>
    </ScalarVariable>
    <ScalarVariable name="heatFlux" valueReference="2" causality="output" variability="continuous"
        description="Heat flux through the insulation into the inner wall, per unit area of that wall">
      <Real quantity="HeatFlux" unit="W/m2"/>
    </ScalarVariable>
    <ScalarVariable name="heatFlow" valueReference="3" causality="output" variability="continuous"
        description="Heat flow through the insulation into the inner wall">
      <Real quantity="Power" unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="totalHeatFlow" valueReference="4" causality="output" variability="continuous"
        description="Total heat load on the inner wall, including the loads and the margin">
      <Real quantity="Power" unit="W"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="3" dependencies="1 2"/>
      <Unknown index="4" dependencies="1 2"/>
      <Unknown index="5" dependencies="1 2"/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="3" dependencies="1 2"/>
      <Unknown index="4" dependencies="1 2"/>
      <Unknown index="5" dependencies="1 2"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
