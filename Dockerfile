# Not built in CI, where no Docker engine runs.
FROM maven:3.9-eclipse-temurin-21 AS build
WORKDIR /build
COPY pom.xml .
COPY src src
COPY webapp webapp
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true package

FROM eclipse-temurin:21-jre
RUN apt-get update && apt-get install -y --no-install-recommends tesseract-ocr tesseract-ocr-dan \
  libreoffice-writer-nogui libreoffice-calc-nogui libreoffice-impress-nogui fonts-liberation && rm -rf /var/lib/apt/lists
RUN useradd --system --uid 10001 kartotek && install -d -o kartotek -m 700 /data
COPY --from=build /build/target/kartotek.jar /opt/kartotek.jar
USER 10001
# Inside the container the portal listens on every interface. "docker run -p" decides who reaches it.
ENV KARTOTEK_DATA=/data KARTOTEK_BIND=0.0.0.0 KARTOTEK_PORT=8080
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=120s CMD ["bash", "-c", \
  "exec 3<>/dev/tcp/127.0.0.1/$KARTOTEK_PORT && printf 'GET /health HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-jar", "/opt/kartotek.jar"]
CMD ["serve"]
