import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { SwaggerModule } from '@nestjs/swagger';
import { compressOnce } from './compress-once.js';
import { createOpenApiDocument } from './openapi-document.js';

/** `swagger-ui-init.js` holds the whole document. */
const LARGE_ANSWERS = [
  '/openapi.json',
  '/docs/swagger-ui-init.js',
  '/docs/swagger-ui-bundle.js',
  '/docs/swagger-ui-standalone-preset.js',
  '/docs/swagger-ui.css',
];

interface SwaggerResponse {
  obj?: { data?: { accessToken?: string } };
}

/** Runs in the browser, so it may use nothing from this module. */
function authorizeAfterSignIn(response: SwaggerResponse): SwaggerResponse {
  const token = response.obj?.data?.accessToken;
  const { ui } = globalThis as unknown as { ui: { preauthorizeApiKey(scheme: string, token: string): void } };
  if (token) ui.preauthorizeApiKey('bearer', token);
  return response;
}

export function serveSwaggerUi(app: NestFastifyApplication): void {
  compressOnce(app.getHttpAdapter().getInstance(), LARGE_ANSWERS);
  SwaggerModule.setup('docs', app, () => createOpenApiDocument(app), {
    raw: ['json'],
    jsonDocumentUrl: 'openapi.json',
    customSiteTitle: 'Smart Shelf API',
    customCss: '.swagger-ui .topbar { display: none }',
    swaggerOptions: {
      docExpansion: 'list',
      defaultModelsExpandDepth: 0,
      filter: true,
      tryItOutEnabled: true,
      validatorUrl: null,
      responseInterceptor: authorizeAfterSignIn,
    },
  });
}
