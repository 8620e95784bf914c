// Generated from openapi.json by `npm run generate`.
export interface paths {
    "/store": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the store's settings
         * @description Least role: **customer**.
         */
        get: operations["System_store"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the store's settings
         * @description They hold at once on the replica that answers, and on the others within 2 seconds.
         *
         *     Least role: **admin**.
         */
        patch: operations["Store_patch"];
        trace?: never;
    };
    "/auth/sign-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with an email address and a password
         * @description With the header `X-Token-Delivery: cookie`, the refresh token travels in an httpOnly cookie instead of the body.
         */
        post: operations["SignIn_signIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/challenges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send an SMS code for a sign-in */
        post: operations["SignIn_challenge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a sign-in with a second factor
         * @description With the header `X-Token-Delivery: cookie`, the refresh token travels in an httpOnly cookie instead of the body.
         */
        post: operations["SignIn_verifyCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Exchange a refresh token for new tokens
         * @description Send a random `Idempotency-Key` of 32 characters or more, and the same one again if the answer is lost. With the header `X-Token-Delivery: cookie`, the refresh token travels in an httpOnly cookie instead of the body.
         */
        post: operations["SignIn_refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/sign-out": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End the bearer's session
         * @description Least role: **customer**.
         */
        post: operations["SignIn_signOut"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/sign-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign up as a customer
         * @description The answer is the same whether or not the address has an account.
         */
        post: operations["SignUp_signUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email-verifications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a new verification link
         * @description The answer is the same whether or not the address has an account.
         */
        post: operations["SignUp_requestVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email-verifications/confirmation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Verify an address with the mailed link */
        post: operations["SignUp_verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read your profile
         * @description Least role: **customer**.
         */
        get: operations["Account_me"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change your profile or address
         * @description Least role: **customer**.
         */
        patch: operations["Account_patchMe"];
        trace?: never;
    };
    "/auth/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your sessions
         * @description Least role: **customer**.
         */
        get: operations["Account_listSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * End one of your sessions
         * @description Least role: **customer**.
         */
        delete: operations["Account_revokeSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/devices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your devices
         * @description Least role: **customer**.
         */
        get: operations["Account_listDevices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/devices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Forget a device, and stop trusting it
         * @description Least role: **customer**.
         */
        delete: operations["Account_forgetDevice"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email-change/confirmation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm your new address with the mailed link
         * @description A change begins with `email` in `PATCH /auth/me`.
         *
         *     Least role: **customer**.
         */
        post: operations["EmailChanges_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/email-change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Cancel the change of your address
         * @description Least role: **customer**.
         */
        delete: operations["EmailChanges_cancel"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password-checks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Judge a password before it is submitted */
        post: operations["Passwords_check"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Change your password, ending your other sessions
         * @description Least role: **customer**.
         */
        put: operations["Passwords_change"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password-resets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a reset link
         * @description The answer is the same whether or not the address has an account.
         */
        post: operations["Passwords_requestReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/password-resets/confirmation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set a password with a reset or invitation link */
        post: operations["Passwords_reset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/factors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your factors
         * @description Least role: **customer**.
         */
        get: operations["Factors_list"];
        put?: never;
        /**
         * Begin to enrol a factor
         * @description Least role: **customer**.
         */
        post: operations["Factors_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/factors/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one of your factors
         * @description Least role: **customer**.
         */
        get: operations["Factors_get"];
        put?: never;
        post?: never;
        /**
         * Remove a factor
         * @description Least role: **customer**.
         */
        delete: operations["Factors_remove"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/factors/{id}/verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish enrolling a factor with its first code
         * @description Least role: **customer**.
         */
        post: operations["Factors_verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/mfa/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace your recovery codes
         * @description Least role: **customer**.
         */
        post: operations["Factors_replaceRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your passkeys
         * @description Least role: **customer**.
         */
        get: operations["Passkeys_list"];
        put?: never;
        /**
         * Finish enrolling a passkey
         * @description From then on, a sign-in with a password or a provider asks for a second factor.
         *
         *     Least role: **customer**.
         */
        post: operations["Passkeys_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/passkeys/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin to enrol a passkey
         * @description Give the answer to the authenticator, and its credential to `POST /auth/passkeys`.
         *
         *     Least role: **customer**.
         */
        post: operations["Passkeys_creationOptions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/passkeys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one of your passkeys
         * @description Least role: **customer**.
         */
        get: operations["Passkeys_get"];
        put?: never;
        post?: never;
        /**
         * Remove a passkey
         * @description Least role: **customer**.
         */
        delete: operations["Passkeys_remove"];
        options?: never;
        head?: never;
        /**
         * Rename a passkey
         * @description Least role: **customer**.
         */
        patch: operations["Passkeys_rename"];
        trace?: never;
    };
    "/auth/passkeys/challenges": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Get a challenge for a passkey to sign */
        post: operations["PasskeySignIn_challenge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/passkeys/sign-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a passkey
         * @description Answers as `POST /auth/sign-in` does, and takes `X-Token-Delivery: cookie` too. A second factor is asked for only if the authenticator did not verify its user.
         */
        post: operations["PasskeySignIn_signIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/passkeys/verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a sign-in with a passkey as the second factor
         * @description Takes `X-Token-Delivery: cookie` too.
         */
        post: operations["PasskeySignIn_verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List users
         * @description Least role: **admin**.
         */
        get: operations["Users_list"];
        put?: never;
        /**
         * Create or invite a user
         * @description Least role: **admin**.
         */
        post: operations["Users_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a user
         * @description Least role: **admin**.
         */
        get: operations["Users_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a user's role or address, or disable them
         * @description Least role: **admin**.
         */
        patch: operations["Users_patch"];
        trace?: never;
    };
    "/users/{id}/email-change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Cancel the change of a user's address
         * @description Least role: **admin**.
         */
        delete: operations["Users_cancelEmailChange"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/{id}/lockout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Lift a user's lockout
         * @description Least role: **admin**.
         */
        delete: operations["Users_unlock"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/users/{id}/mfa": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a user's second factors, and end their sessions
         * @description Least role: **admin**.
         */
        delete: operations["Users_resetMfa"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/actors/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read who a record's `actorId` is
         * @description Least role: **employee**.
         */
        get: operations["Actors_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List API keys
         * @description Least role: **admin**.
         */
        get: operations["ApiKeys_list"];
        put?: never;
        /**
         * Create an API key
         * @description Least role: **admin**.
         */
        post: operations["ApiKeys_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an API key, without its secret
         * @description Least role: **admin**.
         */
        get: operations["ApiKeys_get"];
        put?: never;
        post?: never;
        /**
         * Revoke an API key
         * @description Least role: **admin**.
         */
        delete: operations["ApiKeys_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the security log
         * @description Entries are kept for a year.
         *
         *     Least role: **admin**.
         */
        get: operations["SecurityLog_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/client-ip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Your IP address, as the server sees it */
        get: operations["SecurityLog_clientIp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List products
         * @description Customers see active products only.
         *
         *     Least role: **customer**.
         */
        get: operations["Products_list"];
        put?: never;
        /**
         * Create a product
         * @description Least role: **manager**.
         */
        post: operations["Products_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a product
         * @description Least role: **customer**.
         */
        get: operations["Products_get"];
        /**
         * Replace a product
         * @description Fields that are left out return to their defaults, but for those that say otherwise. Stock is never touched.
         *
         *     Least role: **manager**.
         */
        put: operations["Products_replace"];
        post?: never;
        /**
         * Delete a product that has no stock
         * @description Frees its SKU and keeps its history.
         *
         *     Least role: **manager**.
         */
        delete: operations["Products_remove"];
        options?: never;
        head?: never;
        /**
         * Change some fields of a product
         * @description Least role: **manager**.
         */
        patch: operations["Products_patch"];
        trace?: never;
    };
    "/deleted-products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List deleted products
         * @description For a system that keeps a copy of the catalogue or the stock.
         *
         *     Least role: **employee**.
         */
        get: operations["DeletedProducts_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/product-families": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create a product for each combination of options
         * @description All of them are made, or none.
         *
         *     Least role: **manager**.
         */
        post: operations["Families_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List categories
         * @description Least role: **customer**.
         */
        get: operations["Categories_list"];
        put?: never;
        /**
         * Create a category
         * @description Least role: **manager**.
         */
        post: operations["Categories_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/categories/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a category
         * @description Least role: **customer**.
         */
        get: operations["Categories_get"];
        /**
         * Replace a category
         * @description Least role: **manager**.
         */
        put: operations["Categories_replace"];
        post?: never;
        /**
         * Delete a category that has no children
         * @description Least role: **manager**.
         */
        delete: operations["Categories_remove"];
        options?: never;
        head?: never;
        /**
         * Rename or move a category
         * @description Least role: **manager**.
         */
        patch: operations["Categories_patch"];
        trace?: never;
    };
    "/products/{id}/categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a product's categories
         * @description Least role: **customer**.
         */
        get: operations["Categories_ofProduct"];
        put?: never;
        /**
         * Put a product in a category
         * @description Least role: **manager**.
         */
        post: operations["Categories_assign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}/categories/{categoryId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Take a product out of a category
         * @description Least role: **manager**.
         */
        delete: operations["Categories_unassign"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}/reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a product's reviews
         * @description Least role: **customer**.
         */
        get: operations["Reviews_list"];
        put?: never;
        /**
         * Review a product, once
         * @description Least role: **customer**.
         */
        post: operations["Reviews_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}/reviews/{reviewId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a review
         * @description Least role: **customer**.
         */
        get: operations["Reviews_get"];
        /**
         * Replace your review
         * @description Least role: **customer**.
         */
        put: operations["Reviews_replace"];
        post?: never;
        /**
         * Remove your review, or as a manager anyone's
         * @description Least role: **customer**.
         */
        delete: operations["Reviews_remove"];
        options?: never;
        head?: never;
        /**
         * Edit your review
         * @description Least role: **customer**.
         */
        patch: operations["Reviews_patch"];
        trace?: never;
    };
    "/products/{id}/images": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a product's images
         * @description Least role: **customer**.
         */
        get: operations["Images_list"];
        put?: never;
        /**
         * Upload an image
         * @description Least role: **manager**.
         */
        post: operations["Images_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}/images/{imageId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download an image
         * @description Public to whoever has its URL, which cannot be guessed.
         */
        get: operations["Images_download"];
        put?: never;
        post?: never;
        /**
         * Delete an image
         * @description Least role: **manager**.
         */
        delete: operations["Images_remove"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stock levels, now or at a past moment
         * @description Least role: **employee**.
         */
        get: operations["Levels_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/products/{id}/inventory": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a product's stock by location
         * @description Least role: **employee**.
         */
        get: operations["Levels_get"];
        /**
         * Set what is on hand, booking the difference as a count
         * @description Least role: **employee**.
         */
        put: operations["Levels_set"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Say in which bin a product is kept
         * @description Least role: **employee**.
         */
        patch: operations["Levels_setBin"];
        trace?: never;
    };
    "/inventory/movements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the ledger
         * @description Least role: **employee**.
         */
        get: operations["Movements_list"];
        put?: never;
        /**
         * Receive, adjust or write off stock
         * @description Least role: **employee**.
         */
        post: operations["Movements_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory/movements/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one ledger entry
         * @description Least role: **employee**.
         */
        get: operations["Movements_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move stock between locations
         * @description Least role: **employee**.
         */
        post: operations["Movements_transfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory/transfers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a transfer
         * @description Least role: **employee**.
         */
        get: operations["Movements_getTransfer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List locations
         * @description Least role: **employee**.
         */
        get: operations["Locations_list"];
        put?: never;
        /**
         * Create a location
         * @description Least role: **manager**.
         */
        post: operations["Locations_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a location
         * @description Least role: **employee**.
         */
        get: operations["Locations_get"];
        /**
         * Replace a location
         * @description Least role: **manager**.
         */
        put: operations["Locations_replace"];
        post?: never;
        /**
         * Delete a location that was never used
         * @description Least role: **manager**.
         */
        delete: operations["Locations_remove"];
        options?: never;
        head?: never;
        /**
         * Change a location
         * @description Least role: **manager**.
         */
        patch: operations["Locations_patch"];
        trace?: never;
    };
    "/lots": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List lots
         * @description Least role: **employee**.
         */
        get: operations["Lots_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/lots/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a lot
         * @description Least role: **employee**.
         */
        get: operations["Lots_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Correct a lot's date
         * @description A past date takes the lot off sale at once, and moves its holds to good lots.
         *
         *     Least role: **manager**.
         */
        patch: operations["Lots_patch"];
        trace?: never;
    };
    "/lots/{id}/recall": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a lot off sale
         * @description Its holds move to good lots. Orders for which there are too few become short.
         *
         *     Least role: **manager**.
         */
        post: operations["Lots_recall"];
        /**
         * Put a lot that was recalled by mistake back on sale
         * @description Least role: **manager**.
         */
        delete: operations["Lots_withdrawRecall"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/lots/{id}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List every order that received a lot, for a recall
         * @description Least role: **employee**.
         */
        get: operations["Lots_orders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List count sheets
         * @description Least role: **employee**.
         */
        get: operations["Counts_list"];
        put?: never;
        /**
         * Open a count sheet for a location, or a category in it
         * @description Least role: **employee**.
         */
        post: operations["Counts_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-counts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a count sheet
         * @description Least role: **employee**.
         */
        get: operations["Counts_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-counts/{id}/lines": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Review a sheet's lines and differences
         * @description Least role: **employee**.
         */
        get: operations["Counts_lines"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-counts/{id}/entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enter or scan what is on the shelf now
         * @description Least role: **employee**.
         */
        post: operations["Counts_enter"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-counts/{id}/posting": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Book all differences at once
         * @description A line changes nothing if it was not counted, or if a later count of it is booked already.
         *
         *     Least role: **employee**.
         */
        post: operations["Counts_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stock-counts/{id}/cancellation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a sheet without booking it
         * @description Least role: **employee**.
         */
        post: operations["Counts_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find what a scanned code stands for
         * @description A barcode in any GTIN form, a SKU, GS1 data or a serial number. It matches exactly or not at all.
         *
         *     Least role: **employee**.
         */
        get: operations["Scans_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory/movements/{id}/reversal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a movement or a count, at the cost that it had
         * @description Least role: **employee**.
         */
        post: operations["Corrections_reverse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory/transfers/{id}/reversal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a transfer, at the cost that it had
         * @description The answer describes the way back.
         *
         *     Least role: **employee**.
         */
        post: operations["Corrections_reverseTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/inventory/revaluations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct the cost of what is on hand
         * @description Least role: **manager**.
         */
        post: operations["Corrections_revalue"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/serials": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find serial numbers, and where each unit is
         * @description Least role: **employee**.
         */
        get: operations["Serials_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/serials/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a serial number with its history
         * @description Least role: **employee**.
         */
        get: operations["Serials_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the customers who are not erased
         * @description A guest is listed only with a balance, or an order that was paid or is waiting to be.
         *
         *     Least role: **employee**.
         */
        get: operations["Customers_list"];
        put?: never;
        /**
         * Create a customer without a sign-in
         * @description Least role: **employee**.
         */
        post: operations["Customers_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a customer
         * @description Least role: **employee**.
         */
        get: operations["Customers_get"];
        /**
         * Replace a customer
         * @description Least role: **employee**.
         */
        put: operations["Customers_replace"];
        post?: never;
        /**
         * Delete a customer who has no orders and no sign-in
         * @description Least role: **employee**.
         */
        delete: operations["Customers_remove"];
        options?: never;
        head?: never;
        /**
         * Change a customer
         * @description Least role: **employee**.
         */
        patch: operations["Customers_patch"];
        trace?: never;
    };
    "/tax-rates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tax rates
         * @description Least role: **manager**.
         */
        get: operations["TaxRates_list"];
        put?: never;
        /**
         * Create a tax rate
         * @description Least role: **manager**.
         */
        post: operations["TaxRates_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tax-rates/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a tax rate
         * @description Least role: **manager**.
         */
        get: operations["TaxRates_get"];
        /**
         * Replace a tax rate
         * @description Least role: **manager**.
         */
        put: operations["TaxRates_replace"];
        post?: never;
        /**
         * Delete a tax rate
         * @description Least role: **manager**.
         */
        delete: operations["TaxRates_remove"];
        options?: never;
        head?: never;
        /**
         * Change a tax rate
         * @description Least role: **manager**.
         */
        patch: operations["TaxRates_patch"];
        trace?: never;
    };
    "/shipping-methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List shipping methods
         * @description Least role: **manager**.
         */
        get: operations["ShippingMethods_list"];
        put?: never;
        /**
         * Create a shipping method
         * @description Least role: **manager**.
         */
        post: operations["ShippingMethods_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shipping-methods/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a shipping method
         * @description Least role: **manager**.
         */
        get: operations["ShippingMethods_get"];
        /**
         * Replace a shipping method
         * @description Least role: **manager**.
         */
        put: operations["ShippingMethods_replace"];
        post?: never;
        /**
         * Delete a shipping method
         * @description Least role: **manager**.
         */
        delete: operations["ShippingMethods_remove"];
        options?: never;
        head?: never;
        /**
         * Change a shipping method
         * @description Least role: **manager**.
         */
        patch: operations["ShippingMethods_patch"];
        trace?: never;
    };
    "/promotions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List promotions
         * @description Least role: **manager**.
         */
        get: operations["Promotions_list"];
        put?: never;
        /**
         * Create a promotion or coupon
         * @description Least role: **manager**.
         */
        post: operations["Promotions_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/promotions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a promotion or coupon
         * @description Least role: **manager**.
         */
        get: operations["Promotions_get"];
        /**
         * Replace a promotion or coupon
         * @description Least role: **manager**.
         */
        put: operations["Promotions_replace"];
        post?: never;
        /**
         * Delete a promotion or coupon
         * @description Least role: **manager**.
         */
        delete: operations["Promotions_remove"];
        options?: never;
        head?: never;
        /**
         * Change a promotion or coupon
         * @description Least role: **manager**.
         */
        patch: operations["Promotions_patch"];
        trace?: never;
    };
    "/price-lists": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List price lists
         * @description Least role: **manager**.
         */
        get: operations["PriceLists_list"];
        put?: never;
        /**
         * Create a price list
         * @description Least role: **manager**.
         */
        post: operations["PriceLists_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/price-lists/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a price list
         * @description Least role: **manager**.
         */
        get: operations["PriceLists_get"];
        /**
         * Replace a price list
         * @description Least role: **manager**.
         */
        put: operations["PriceLists_replace"];
        post?: never;
        /**
         * Delete a price list
         * @description Least role: **manager**.
         */
        delete: operations["PriceLists_remove"];
        options?: never;
        head?: never;
        /**
         * Change a price list
         * @description Least role: **manager**.
         */
        patch: operations["PriceLists_patch"];
        trace?: never;
    };
    "/price-lists/{id}/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a price list's products
         * @description Least role: **manager**.
         */
        get: operations["PriceLists_listPrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/price-lists/{id}/products/{productId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a product's prices in a list
         * @description Least role: **manager**.
         */
        get: operations["PriceLists_getPrices"];
        /**
         * Set a product's prices in a list
         * @description Least role: **manager**.
         */
        put: operations["PriceLists_savePrices"];
        post?: never;
        /**
         * Take a product off a price list
         * @description Least role: **manager**.
         */
        delete: operations["PriceLists_removePrices"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List orders
         * @description Customers see their own only.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        get: operations["Orders_list"];
        put?: never;
        /**
         * Place an order, reserving all of its lines or none
         * @description Least role: **customer**. A guest may call it too.
         */
        post: operations["Orders_place"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an order
         * @description Least role: **customer**. A guest may call it too.
         */
        get: operations["Orders_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/cancellation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an unpaid order, or release lines of a paid one
         * @description Releasing lines refunds nothing: refund the payment separately.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        post: operations["Orders_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/order-quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Work out what an order would cost
         * @description It reserves nothing, uses no coupon and does not look at the stock.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        post: operations["OrderQuotes_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/lines": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Replace the lines of an unpaid order, and price it again
         * @description It changes all or nothing, and is refused while a payment is undecided.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        put: operations["OrderEditing_replace"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Work out what an unpaid order would cost after an edit
         * @description It takes the body of an edit, changes nothing and does not look at the stock.
         *
         *     Least role: **employee**.
         */
        post: operations["OrderEditing_quote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/fulfillments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an order's shipments
         * @description Least role: **customer**. A guest may call it too.
         */
        get: operations["Shipping_listFulfillments"];
        put?: never;
        /**
         * Ship some or all of a paid order
         * @description Least role: **employee**.
         */
        post: operations["Shipping_fulfill"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/fulfillments/{fulfillmentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a shipment
         * @description Least role: **customer**. A guest may call it too.
         */
        get: operations["Shipping_getFulfillment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Mend a shipment's tracking
         * @description Least role: **employee**.
         */
        patch: operations["Fulfillments_patch"];
        trace?: never;
    };
    "/orders/{id}/fulfillments/{fulfillmentId}/reversal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a shipment
         * @description Its units are on hand and reserved again, at the cost they left with.
         *
         *     Least role: **employee**.
         */
        post: operations["Fulfillments_reverse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/returns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an order's returns
         * @description Least role: **customer**.
         */
        get: operations["Shipping_listReturns"];
        put?: never;
        /**
         * Take shipped units back, and refund them if asked
         * @description Least role: **employee**.
         */
        post: operations["Shipping_takeBack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/returns/{returnId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a return
         * @description Least role: **customer**.
         */
        get: operations["Shipping_getReturn"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till-sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List till sessions
         * @description Least role: **employee**.
         */
        get: operations["TillSessions_list"];
        put?: never;
        /**
         * Open a till with its float
         * @description Least role: **employee**.
         */
        post: operations["TillSessions_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till-sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a till session, with its takings so far
         * @description Least role: **employee**.
         */
        get: operations["TillSessions_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till-sessions/{id}/closing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Count the drawer and close the till
         * @description Least role: **employee**.
         */
        post: operations["TillSessions_close"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till-sessions/{id}/recount": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct a closed till's count
         * @description The earlier count stays on record.
         *
         *     Least role: **manager**.
         */
        post: operations["TillSessions_recount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till-sessions/{id}/cash-movements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a till's cash movements
         * @description Least role: **employee**.
         */
        get: operations["TillSessions_listMovements"];
        put?: never;
        /**
         * Put cash into the drawer, or take it out
         * @description Least role: **employee**.
         */
        post: operations["TillSessions_moveCash"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till-sessions/{id}/cash-movements/{movementId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a cash movement
         * @description Least role: **employee**.
         */
        get: operations["TillSessions_getMovement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/settlements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a customer's settlements
         * @description Least role: **employee**.
         */
        get: operations["Settlements_list"];
        put?: never;
        /**
         * Take money towards a customer's balance
         * @description Least role: **employee**.
         */
        post: operations["Settlements_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/settlements/{settlementId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a settlement
         * @description Least role: **employee**.
         */
        get: operations["Settlements_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payments
         * @description Customers see their own only.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        get: operations["Payments_list"];
        put?: never;
        /**
         * Pay an order's total
         * @description The sandbox takes the tokens `pm_ok`, `pm_declined`, `pm_insufficient_funds`, `pm_expired_card`, `pm_requires_action`, `pm_gateway_down` and `pm_capture_timeout`.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        post: operations["Payments_pay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a payment with its attempts
         * @description Least role: **customer**. A guest may call it too.
         */
        get: operations["Payments_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/confirmation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Continue a payment after 3-D Secure
         * @description Least role: **customer**. A guest may call it too.
         */
        post: operations["Payments_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a payment's refunds
         * @description Least role: **customer**.
         */
        get: operations["Refunds_list"];
        put?: never;
        /**
         * Refund a payment: by line, by amount or in full
         * @description A full refund releases whatever is unshipped, and cancels an order of which nothing shipped.
         *
         *     Least role: **manager**.
         */
        post: operations["Refunds_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/refunds/{refundId}/cancellation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give up a refund that the gateway has not taken up in a day
         * @description The gateway is asked first. The refund fails, and its amount can be refunded again.
         *
         *     Least role: **manager**.
         */
        post: operations["Refunds_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/refunds/{refundId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a refund
         * @description Least role: **customer**.
         */
        get: operations["Refunds_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payments/{id}/refund-quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Work out what a refund of some units or of the shipping would give back
         * @description It refunds nothing.
         *
         *     Least role: **employee**.
         */
        post: operations["RefundQuotes_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take up to 100 payments, each on its own
         * @description Least role: **customer**.
         */
        post: operations["Batches_pay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-gateways": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the gateways in order, with their breakers for staff
         * @description Least role: **customer**. A guest may call it too.
         */
        get: operations["Gateways_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-gateways/{name}/breaker-reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a gateway's breaker on the replica that answers
         * @description Least role: **admin**.
         */
        post: operations["Gateways_resetBreaker"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-gateways/{name}/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Receive a gateway's signed webhook */
        post: operations["Gateways_receiveWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/unsettled-payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what is still open after a day, and refunds that the gateway failed on, oldest first
         * @description Least role: **employee**.
         */
        get: operations["Unsettled_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/disputes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the payments that cardholders have disputed
         * @description Least role: **employee**.
         */
        get: operations["Disputes_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-mismatches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List where a gateway's books differ from ours
         * @description Least role: **employee**.
         */
        get: operations["Mismatches_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-mismatches/{id}/resolution": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark a mismatch as dealt with
         * @description Least role: **manager**.
         */
        post: operations["Mismatches_resolve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List invoices and credit notes
         * @description Customers see their own only.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        get: operations["Invoices_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an invoice or a credit note, also as PDF or UBL
         * @description Least role: **customer**. A guest may call it too.
         */
        get: operations["Invoices_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/invoice": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download an order's invoice
         * @description An order that is not paid gives a pro forma.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        get: operations["Orders_invoice"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/receipt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a paid order's receipt, for an 80 mm printer
         * @description Print it at actual size. Its barcode holds the `number` of the order.
         *
         *     Least role: **customer**. A guest may call it too.
         */
        get: operations["TillReceipts_print"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/suppliers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List suppliers
         * @description Least role: **employee**.
         */
        get: operations["Suppliers_list"];
        put?: never;
        /**
         * Create a supplier
         * @description Least role: **manager**.
         */
        post: operations["Suppliers_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/suppliers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a supplier
         * @description Least role: **employee**.
         */
        get: operations["Suppliers_get"];
        /**
         * Replace a supplier
         * @description Least role: **manager**.
         */
        put: operations["Suppliers_replace"];
        post?: never;
        /**
         * Delete a supplier that has no purchase orders
         * @description Least role: **manager**.
         */
        delete: operations["Suppliers_remove"];
        options?: never;
        head?: never;
        /**
         * Change a supplier
         * @description Least role: **manager**.
         */
        patch: operations["Suppliers_patch"];
        trace?: never;
    };
    "/suppliers/{id}/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what a supplier sells, and on what terms
         * @description Least role: **employee**.
         */
        get: operations["Suppliers_listTerms"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/suppliers/{id}/products/{productId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a supplier's terms for a product
         * @description Least role: **employee**.
         */
        get: operations["Suppliers_getTerms"];
        /**
         * Set a supplier's terms for a product
         * @description Least role: **manager**.
         */
        put: operations["Suppliers_saveTerms"];
        post?: never;
        /**
         * Stop buying a product from a supplier
         * @description Least role: **manager**.
         */
        delete: operations["Suppliers_removeTerms"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List purchase orders
         * @description Least role: **employee**.
         */
        get: operations["PurchaseOrders_list"];
        put?: never;
        /**
         * Order from a supplier, or draft an order
         * @description Least role: **manager**.
         */
        post: operations["PurchaseOrders_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a purchase order, also as a PDF
         * @description Least role: **employee**.
         */
        get: operations["PurchaseOrders_get"];
        /**
         * Replace a draft
         * @description Least role: **manager**.
         */
        put: operations["PurchaseOrders_replace"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/submission": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Order a draft
         * @description Least role: **manager**.
         */
        post: operations["PurchaseOrders_submit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/cancellation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel what has not been received
         * @description Least role: **manager**.
         */
        post: operations["PurchaseOrders_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/receipts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a purchase order's deliveries
         * @description Least role: **employee**.
         */
        get: operations["PurchaseOrders_listReceipts"];
        put?: never;
        /**
         * Receive some or all of a purchase order
         * @description Least role: **employee**.
         */
        post: operations["PurchaseOrders_receive"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/receipts/{receiptId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a delivery
         * @description Least role: **employee**.
         */
        get: operations["PurchaseOrders_getReceipt"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/receipts/{receiptId}/reversal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Undo a delivery
         * @description Its units leave at the cost they came with, and are outstanding again.
         *
         *     Least role: **employee**.
         */
        post: operations["Deliveries_reverseReceipt"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/returns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what went back to the supplier
         * @description Least role: **employee**.
         */
        get: operations["Deliveries_listReturns"];
        put?: never;
        /**
         * Send goods back to the supplier
         * @description They leave at their cost, the newest receipt's first, and are not expected again.
         *
         *     Least role: **employee**.
         */
        post: operations["Deliveries_sendBack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/purchase-orders/{id}/returns/{returnId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a return to the supplier
         * @description Least role: **employee**.
         */
        get: operations["Deliveries_getReturn"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/stock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Report the stock of each product at each location
         * @description Least role: **manager**.
         */
        get: operations["Reports_stock"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/valuation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Value the stock at moving average cost, now or at a past moment
         * @description Least role: **manager**.
         */
        get: operations["Reports_valuation"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/valuation/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Give the stock's total value for each recent day
         * @description Least role: **manager**.
         */
        get: operations["Reports_valueHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/sales": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Report revenue, refunds, cost of goods and margin, by day and by product
         * @description Least role: **manager**.
         */
        get: operations["Reports_sales"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/takings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Report the money taken, with refunds, settlements, disputes and fees, by day and tender
         * @description Least role: **manager**.
         */
        get: operations["Reports_takings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/tax": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Report the tax of a period by rate: invoices less credit notes
         * @description Least role: **manager**.
         */
        get: operations["Reports_tax"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/reorder": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Suggest what to reorder, with the figures behind it
         * @description Least role: **manager**.
         */
        get: operations["Reports_reorder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/reorder/purchase-orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn the suggestions into a draft purchase order for each supplier
         * @description Least role: **manager**.
         */
        post: operations["Reports_draftOrders"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/expiring": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Report the lots that have expired or soon will
         * @description Least role: **manager**.
         */
        get: operations["Reports_expiring"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Give a customer's statement of account
         * @description For staff, and for that customer. It holds at most 5000 entries.
         *
         *     Least role: **customer**.
         */
        get: operations["Statements_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List imports
         * @description Least role: **manager**.
         */
        get: operations["Imports_list"];
        put?: never;
        /**
         * Import products and stock, customers or suppliers from a spreadsheet
         * @description Rows upsert in the background: products by SKU, and others by ID, email address or name. Read the import until it is `completed` or `failed`.
         *
         *     Least role: **manager**.
         */
        post: operations["Imports_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/imports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an import's progress and result
         * @description Least role: **manager**.
         */
        get: operations["Imports_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/labels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Print product labels, on sheets or a roll
         * @description At most 3000 labels, each with name, SKU, price and barcode. Print them at actual size. A barcode with a valid check digit is drawn as EAN-13, UPC-A, UPC-E or EAN-8. Any other barcode, or else the SKU, is drawn as Code 128, or as a QR code where it is not ASCII or its bars do not fit: on a sheet, beyond 27 characters.
         *
         *     Least role: **employee**.
         */
        get: operations["Labels_print"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhooks
         * @description Least role: **admin**.
         */
        get: operations["Webhooks_list"];
        put?: never;
        /**
         * Register a webhook
         * @description A shop has at most 25. Deliveries are signed to the Standard Webhooks specification.
         *
         *     Least role: **admin**.
         */
        post: operations["Webhooks_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook
         * @description Least role: **admin**.
         */
        get: operations["Webhooks_get"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook and its deliveries
         * @description Least role: **admin**.
         */
        delete: operations["Webhooks_remove"];
        options?: never;
        head?: never;
        /**
         * Change a webhook
         * @description Least role: **admin**.
         */
        patch: operations["Webhooks_patch"];
        trace?: never;
    };
    "/webhooks/{id}/secret-rotation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a webhook's secret
         * @description For 24 hours, deliveries are signed with the previous secret too.
         *
         *     Least role: **admin**.
         */
        post: operations["Webhooks_rotateSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a webhook's deliveries
         * @description They are kept for 30 days.
         *
         *     Least role: **admin**.
         */
        get: operations["Deliveries_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/deliveries/{deliveryId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a delivery
         * @description Least role: **admin**.
         */
        get: operations["Deliveries_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/deliveries/{deliveryId}/redelivery": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deliver an event again
         * @description Queues a new delivery with the same body and `webhook-id`.
         *
         *     Least role: **admin**.
         */
        post: operations["Deliveries_redeliver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test event
         * @description Queues an event of the type `webhook_test`, whichever events the webhook has chosen.
         *
         *     Least role: **admin**.
         */
        post: operations["Deliveries_sendTest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/system/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read health with its problems, breakers and job queues
         * @description Least role: **admin**.
         */
        get: operations["System_status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/system/operations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the timings of routes, jobs and outside calls, since this replica started and of late
         * @description Least role: **admin**.
         */
        get: operations["System_timings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/system/failed-jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the jobs that have used up their retries
         * @description They are kept for 7 days.
         *
         *     Least role: **admin**.
         */
        get: operations["System_failedJobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/system/failed-jobs/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a failed job again
         * @description Least role: **admin**.
         */
        post: operations["System_retryJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/client-errors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report an error of a browser or mobile app
         * @description At most 30 a minute from one IP address.
         */
        post: operations["ClientErrors_report"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read what a sign-in page can offer */
        get: operations["OAuth_options"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oauth/{provider}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Begin a social sign-in
         * @description Open it in a browser. It redirects to the provider.
         */
        get: operations["OAuth_start"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oauth/{provider}/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Take the provider's answer
         * @description Redirects to `next` with a one-time `code`, or to sign-in with `error=oauth_callback_failed`.
         */
        get: operations["OAuth_callback"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/oauth/exchange": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a social sign-in with its one-time code
         * @description Answers as `POST /auth/sign-in` does, and takes `X-Token-Delivery: cookie` too.
         */
        post: operations["OAuth_exchange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the providers that sign in to your account
         * @description Least role: **customer**.
         */
        get: operations["IdentityLinks_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/identities/{provider}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink a provider, ending your other sessions
         * @description Least role: **customer**.
         */
        delete: operations["IdentityLinks_unlink"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/guests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin a checkout without an account
         * @description The token quotes, orders, pays and reads that guest's own orders, and nothing else. Each call makes a new guest, even for a known address.
         */
        post: operations["Guests_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/order-links/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an order through the link in its receipt
         * @description A browser gets a page, and other clients JSON.
         */
        get: operations["OrderLinks_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/order-links/{id}/invoice": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download an order's invoice through the link in its receipt */
        get: operations["OrderLinks_invoice"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/pick-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Say what to take from the shelves, in bin order
         * @description Least role: **employee**.
         */
        get: operations["Picking_pickList"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/packing-slip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Say what is in a parcel, without prices
         * @description Least role: **employee**.
         */
        get: operations["Picking_packingSlip"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export all that is held about a customer
         * @description For a manager, and for that customer. It holds at most 5000 orders.
         *
         *     Least role: **customer**.
         */
        get: operations["Privacy_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/customers/{id}/erasure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Erase a customer from all but issued invoices
         * @description It cannot be undone. The balance must be 0, and unpaid orders are cancelled.
         *
         *     Least role: **admin**.
         */
        post: operations["Privacy_erase"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/receipt-mails": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a paid order's receipt
         * @description In an hour, at most 5 for one order, 10 to one address and 300 from one caller.
         *
         *     Least role: **employee**.
         */
        post: operations["ReceiptMails_send"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sales": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sell at the counter: price, pay and hand over, or do nothing
         * @description Without `locationId`, the stock is that of the till's location.
         *
         *     Least role: **employee**.
         */
        post: operations["Sales_sell"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sales/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an order with its tenders
         * @description Least role: **employee**.
         */
        get: operations["Sales_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/storefront": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the shop's name and how to show its prices */
        get: operations["Storefront_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/storefront/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the products that are on sale */
        get: operations["Storefront_listProducts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/storefront/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a product with its variants */
        get: operations["Storefront_getProduct"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/storefront/categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the shop's categories */
        get: operations["Storefront_listCategories"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        MetadataDto: {
            /** Format: date-time */
            timestamp: string;
            /** @example 019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21 */
            requestId: string;
            /** @example 1 */
            version: string;
            /** @description True where the storefront answers from its copy, during an outage. */
            degraded?: boolean;
            /** @description How long ago a degraded answer was read from the database. */
            ageSeconds?: number;
        };
        PaginationDto: {
            /** @example 1 */
            page: number;
            /** @example 20 */
            limit: number;
            /** @example 1 */
            total: number;
            /** @example false */
            hasNext: boolean;
            /** @example false */
            hasPrev: boolean;
            /** @description In logs, and with `updated_since`: pass it as `cursor` for the next page. */
            nextCursor?: string | null;
            /**
             * Format: date-time
             * @description With `updated_since`: what to pass as that in the next poll.
             */
            nextUpdatedSince?: string;
        };
        AddressDto: {
            name?: string | null;
            company?: string | null;
            /** @example 1 Market Street */
            line1: string;
            line2?: string | null;
            /** @example LS1 6DT */
            postalCode?: string | null;
            /** @example Leeds */
            city: string;
            /** @description A state or province, written as the tax rates write it. */
            region?: string | null;
            /** @example GB */
            country: string;
        };
        StoreDto: {
            /** @example Corner Shop Ltd */
            name: string | null;
            address: components["schemas"]["AddressDto"] | null;
            /** @example GB000000000 */
            taxId: string | null;
            /**
             * Format: email
             * @example shop@example.com
             */
            email: string | null;
            /** @example +44 113 496 0000 */
            phone: string | null;
            /**
             * @description An ISO 4217 code. It can change until the first order.
             * @example USD
             */
            currency: string;
            /**
             * @description An IANA time zone.
             * @example UTC
             */
            timeZone: string;
            /** @example false */
            pricesIncludeTax: boolean;
            /**
             * @description A percentage, which applies while no tax rates are set up.
             * @example 0
             */
            taxRate: number;
            /**
             * @description In minor units. It applies while no shipping methods are set up.
             * @example 0
             */
            shippingFee: number;
            /**
             * @description The smallest coin, in minor units. 0 and 1 round nothing.
             * @example 1
             */
            cashRounding: number;
            /**
             * @description How much of an order's subtotal an employee may give as `discount`.
             * @example 0
             */
            maxEmployeeDiscountPercent: number;
            /** @enum {string} */
            storefront: "closed" | "open";
            /** @example INV- */
            invoicePrefix: string;
            /**
             * @description How many decimals the minor unit stands for, by ISO 4217.
             * @example 2
             */
            currencyDigits: number;
            /** @description The fields that an environment variable sets. */
            locked: ("currency" | "timeZone" | "taxRate" | "shippingFee")[];
        };
        PatchStoreDto: {
            /** @example Corner Shop Ltd */
            name?: string | null;
            address?: components["schemas"]["AddressDto"] | null;
            /** @example GB000000000 */
            taxId?: string | null;
            /**
             * Format: email
             * @example shop@example.com
             */
            email?: string | null;
            /** @example +44 113 496 0000 */
            phone?: string | null;
            /**
             * @description An ISO 4217 code. It can change until the first order.
             * @example USD
             */
            currency?: string;
            /**
             * @description An IANA time zone.
             * @example UTC
             */
            timeZone?: string;
            /** @example false */
            pricesIncludeTax?: boolean;
            /**
             * @description A percentage, which applies while no tax rates are set up.
             * @example 0
             */
            taxRate?: number;
            /**
             * @description In minor units. It applies while no shipping methods are set up.
             * @example 0
             */
            shippingFee?: number;
            /**
             * @description The smallest coin, in minor units. 0 and 1 round nothing.
             * @example 1
             */
            cashRounding?: number;
            /**
             * @description How much of an order's subtotal an employee may give as `discount`.
             * @example 0
             */
            maxEmployeeDiscountPercent?: number;
            /** @enum {string} */
            storefront?: "closed" | "open";
            /** @example INV- */
            invoicePrefix?: string;
        };
        UserDto: {
            /** Format: uuid */
            id: string;
            /**
             * Format: email
             * @example customer@example.com
             */
            email: string;
            /**
             * Format: email
             * @description A new address that has yet to be confirmed.
             * @example customer@example.com
             */
            pendingEmail: string | null;
            /** @example Shop Assistant */
            fullName: string | null;
            /** @enum {string} */
            role: "customer" | "employee" | "manager" | "admin";
            department: string | null;
            active: boolean;
            emailVerified: boolean;
            profileCompleted: boolean;
            mfaEnabled: boolean;
            requireMfa: boolean;
            /** @description False for someone who was invited, or signs in through a provider only. */
            hasPassword: boolean;
            /**
             * @description What the user must put right before other routes open.
             * @example []
             */
            gates: ("password" | "profile" | "mfa")[];
            /** Format: date-time */
            createdAt: string;
        };
        FactorDto: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            type: "totp" | "sms";
            friendlyName: string | null;
            /**
             * @description The last digits only.
             * @example …0123
             */
            phone: string | null;
            verified: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        SignInResultDto: {
            /** @description Send it as `Authorization: Bearer ...`. */
            accessToken?: string;
            /** @description Each refresh gives the next one. Missing where it went into the cookie. */
            refreshToken?: string;
            /**
             * @description The seconds until the access token expires.
             * @example 900
             */
            expiresIn?: number;
            user?: components["schemas"]["UserDto"];
            /** @description After `trustDevice`: send it with later sign-ins, for 30 days. */
            deviceToken?: string;
            mfaRequired?: boolean;
            /** @description For `POST /auth/mfa/verification`. It lasts 5 minutes and signs in once. */
            mfaToken?: string;
            factors?: components["schemas"]["FactorDto"][];
            /** @description Set where a passkey can be the second factor. `factors` lists none. */
            passkey?: boolean;
        };
        SignInDto: {
            /** @description From an earlier sign-in with `trustDevice`. It skips the second factor. */
            deviceToken?: string | null;
            /** @description Tells your devices apart. By default it is made from the user agent. */
            deviceFingerprint?: string | null;
            /**
             * Format: email
             * @example admin@example.com
             */
            email: string;
            /** @example your password */
            password: string;
        };
        MfaChallengeDto: {
            mfaToken: string;
            /**
             * Format: uuid
             * @description By default, any factor that fits.
             */
            factorId?: string;
        };
        TokensDto: {
            /** @description Send it as `Authorization: Bearer ...`. */
            accessToken: string;
            /** @description Each refresh gives the next one. Missing where it went into the cookie. */
            refreshToken?: string;
            /**
             * @description The seconds until the access token expires.
             * @example 900
             */
            expiresIn: number;
            user: components["schemas"]["UserDto"];
            /** @description After `trustDevice`: send it with later sign-ins, for 30 days. */
            deviceToken?: string;
        };
        MfaVerificationDto: {
            mfaToken: string;
            /**
             * Format: uuid
             * @description By default, any factor that fits.
             */
            factorId?: string;
            /**
             * @description From the authenticator or the SMS, or a recovery code.
             * @example 123456
             */
            code: string;
            /** @description Answers with a `deviceToken` that skips this step for 30 days. */
            trustDevice?: boolean;
        };
        RefreshDto: {
            /**
             * @description Left out where it is in the cookie.
             * @example the refreshToken of the last answer
             */
            refreshToken?: string;
        };
        SignOutDto: {
            /** @description Not needed: it is the bearer's session that ends. */
            refreshToken?: string;
        };
        SignUpDto: {
            /** @example Copper-Meadow-47-Thistle */
            password: string;
            /**
             * Format: email
             * @example customer@example.com
             */
            email: string;
            /** @example New Customer */
            fullName: string;
            department?: string | null;
        };
        EmailDto: {
            /**
             * Format: email
             * @example customer@example.com
             */
            email: string;
        };
        VerificationDto: {
            /** @description The `token` of the mailed link. */
            token: string;
            /**
             * @description The one chosen at sign-up. Always ask for it: it shows that the owner of the mailbox made the account.
             * @example your password
             */
            password?: string;
        };
        PatchProfileDto: {
            /**
             * Format: email
             * @description Another address is mailed a link, and is `pendingEmail` until then.
             * @example customer@example.com
             */
            email?: string;
            /** @example Shop Assistant */
            fullName?: string;
            /** @example Warehouse */
            department?: string | null;
        };
        SessionDto: {
            /** Format: uuid */
            id: string;
            /** @example 203.0.113.7 */
            ip: string | null;
            userAgent: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Whether it made this request. */
            current: boolean;
            /** @example password */
            provider: string;
            /** Format: date-time */
            refreshedAt: string;
            /** Format: date-time */
            expiresAt: string;
        };
        DeviceDto: {
            /** Format: uuid */
            id: string;
            /** @example 203.0.113.7 */
            ip: string | null;
            userAgent: string | null;
            /** Format: date-time */
            createdAt: string;
            fingerprint: string;
            /**
             * Format: date-time
             * @description Until when it skips the second factor.
             */
            trustedUntil: string | null;
            /** Format: date-time */
            lastSeenAt: string;
        };
        LinkTokenDto: {
            /** @description The `token` of the mailed link. */
            token: string;
        };
        PasswordCheckDto: {
            isValid: boolean;
            /** @description Every rule that is broken. */
            errors: string[];
            /** @enum {string} */
            strength: "weak" | "medium" | "strong" | "very-strong";
        };
        CheckPasswordDto: {
            /** @example Copper-Meadow-47-Thistle */
            password: string;
        };
        ChangePasswordDto: {
            /** @example your password */
            currentPassword: string;
            /** @example Copper-Meadow-47-Thistle */
            newPassword: string;
        };
        ResetPasswordDto: {
            /** @description The `token` of the mailed link. */
            token: string;
            /** @example Copper-Meadow-47-Thistle */
            newPassword: string;
        };
        NewFactorDto: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            type: "totp" | "sms";
            friendlyName: string | null;
            /**
             * @description The last digits only.
             * @example …0123
             */
            phone: string | null;
            verified: boolean;
            /** Format: date-time */
            createdAt: string;
            /** @description For TOTP: the base32 secret, to type in. */
            secret: string | null;
            /** @description For TOTP: the `otpauth://` URI. */
            uri: string | null;
            /** @description For TOTP: that URI as a QR code, in a PNG data URL. */
            qrCode: string | null;
        };
        CreateFactorDto: {
            /** @enum {string} */
            type: "totp" | "sms";
            /** @example Work phone */
            friendlyName?: string | null;
            /** @description For SMS. */
            phone?: string;
        };
        RecoveryCodesDto: {
            /** @description Each works once in place of a code. They are shown only now, and replace any earlier ones. */
            recoveryCodes: string[];
        };
        FactorCodeDto: {
            /** @example 123456 */
            code: string;
        };
        PasskeyDto: {
            /** Format: uuid */
            id: string;
            name: string;
            /**
             * @description Where it works.
             * @example shop.example.com
             */
            domain: string;
            /** Format: date-time */
            lastUsedAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        PasskeyPartyDto: {
            id: string;
            name: string;
        };
        PasskeyOwnerDto: {
            id: string;
            name: string;
            displayName: string;
        };
        PasskeyAlgorithmDto: {
            /** @enum {string} */
            type: "public-key";
            /** @example -7 */
            alg: number;
        };
        PasskeyDescriptorDto: {
            id: string;
            /** @enum {string} */
            type: "public-key";
            transports: ("ble" | "cable" | "hybrid" | "internal" | "nfc" | "smart-card" | "usb")[];
        };
        AuthenticatorSelectionDto: {
            /** @enum {string} */
            residentKey: "required";
            requireResidentKey: boolean;
            /** @enum {string} */
            userVerification: "preferred";
        };
        PasskeyCreationOptionsDto: {
            /** @description It lasts 5 minutes and works once. */
            challenge: string;
            /**
             * @description In milliseconds.
             * @example 300000
             */
            timeout: number;
            rp: components["schemas"]["PasskeyPartyDto"];
            user: components["schemas"]["PasskeyOwnerDto"];
            pubKeyCredParams: components["schemas"]["PasskeyAlgorithmDto"][];
            excludeCredentials: components["schemas"]["PasskeyDescriptorDto"][];
            authenticatorSelection: components["schemas"]["AuthenticatorSelectionDto"];
            /** @enum {string} */
            attestation: "none";
        };
        NewPasskeyDto: {
            /** Format: uuid */
            id: string;
            name: string;
            /**
             * @description Where it works.
             * @example shop.example.com
             */
            domain: string;
            /** Format: date-time */
            lastUsedAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Shown only now. Empty if you still have recovery codes, which stay good. */
            recoveryCodes: string[];
        };
        AttestationResponseDto: {
            /** @example AAAA */
            clientDataJSON: string;
            /** @example AAAA */
            attestationObject: string;
            /** @description Unknown ones are dropped. */
            transports?: string[];
            /**
             * @description Not used.
             * @example AAAA
             */
            authenticatorData?: string;
            /**
             * @description Not used.
             * @example AAAA
             */
            publicKey?: string | null;
            /** @description Not used. */
            publicKeyAlgorithm?: number;
        };
        AttestationDto: {
            /** @example AAAA */
            id: string;
            /** @example AAAA */
            rawId: string;
            /** @enum {string} */
            type: "public-key";
            /** @description Not used. */
            authenticatorAttachment?: string | null;
            /** @description Not used. */
            clientExtensionResults?: {
                [key: string]: unknown;
            };
            response: components["schemas"]["AttestationResponseDto"];
        };
        CreatePasskeyDto: {
            /**
             * @description "Passkey" by default.
             * @example Work laptop
             */
            name?: string | null;
            credential: components["schemas"]["AttestationDto"];
        };
        RenamePasskeyDto: {
            /** @example Work laptop */
            name: string;
        };
        PasskeyRequestOptionsDto: {
            /** @description It lasts 5 minutes and works once. */
            challenge: string;
            /**
             * @description In milliseconds.
             * @example 300000
             */
            timeout: number;
            rpId: string;
            /** @description Empty for a sign-in with a passkey alone. */
            allowCredentials: components["schemas"]["PasskeyDescriptorDto"][];
            /** @enum {string} */
            userVerification: "preferred" | "discouraged";
        };
        PasskeyChallengeDto: {
            /** @description For a second step. Left out for a sign-in with a passkey alone. */
            mfaToken?: string;
        };
        AssertionResponseDto: {
            /** @example AAAA */
            clientDataJSON: string;
            /** @example AAAA */
            authenticatorData: string;
            /** @example AAAA */
            signature: string;
            /** @example AAAA */
            userHandle?: string | null;
        };
        AssertionDto: {
            /** @example AAAA */
            id: string;
            /** @example AAAA */
            rawId: string;
            /** @enum {string} */
            type: "public-key";
            /** @description Not used. */
            authenticatorAttachment?: string | null;
            /** @description Not used. */
            clientExtensionResults?: {
                [key: string]: unknown;
            };
            response: components["schemas"]["AssertionResponseDto"];
        };
        PasskeySignInDto: {
            /** @description From an earlier sign-in with `trustDevice`. It skips the second factor. */
            deviceToken?: string | null;
            /** @description Tells your devices apart. By default it is made from the user agent. */
            deviceFingerprint?: string | null;
            credential: components["schemas"]["AssertionDto"];
        };
        PasskeyVerificationDto: {
            mfaToken: string;
            credential: components["schemas"]["AssertionDto"];
            /** @description Answers with a `deviceToken` that skips this step for 30 days. */
            trustDevice?: boolean;
        };
        CreateUserDto: {
            /**
             * Format: email
             * @example assistant@example.com
             */
            email: string;
            /** @example Shop Assistant */
            fullName: string;
            /**
             * @example employee
             * @enum {string}
             */
            role: "customer" | "employee" | "manager" | "admin";
            department?: string | null;
            /**
             * @description Leave it out to mail an invitation.
             * @example Copper-Meadow-47-Thistle
             */
            password?: string;
            requireMfa?: boolean;
        };
        PatchUserDto: {
            /**
             * Format: email
             * @description Another address is mailed a link, and is `pendingEmail` until then.
             * @example customer@example.com
             */
            email?: string;
            /** @example Shop Assistant */
            fullName?: string;
            /** @example Warehouse */
            department?: string | null;
            /** @enum {string} */
            role?: "customer" | "employee" | "manager" | "admin";
            /** @description Disabling a user ends their sessions. */
            active?: boolean;
            requireMfa?: boolean;
        };
        ActorDto: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            kind: "person" | "api_key" | "erased";
            /**
             * @description A person's full name, or an API key's name.
             * @example Shop Assistant
             */
            name: string | null;
            /** @enum {string} */
            role: "customer" | "employee" | "manager" | "admin";
        };
        ApiKeyDto: {
            /** @example Goods-in scanner */
            name: string;
            /**
             * @example employee
             * @enum {string}
             */
            role: "customer" | "employee" | "manager" | "admin";
            /**
             * Format: uuid
             * @description Also the actor id of whatever the key does.
             */
            id: string;
            /**
             * @description The start of the key, to recognise it by.
             * @example ssk_Xk3f
             */
            prefix: string;
            /** Format: date-time */
            expiresAt: string;
            /**
             * Format: date-time
             * @description To the minute.
             */
            lastUsedAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        NewApiKeyDto: {
            /** @example Goods-in scanner */
            name: string;
            /**
             * @example employee
             * @enum {string}
             */
            role: "customer" | "employee" | "manager" | "admin";
            /**
             * Format: uuid
             * @description Also the actor id of whatever the key does.
             */
            id: string;
            /**
             * @description The start of the key, to recognise it by.
             * @example ssk_Xk3f
             */
            prefix: string;
            /** Format: date-time */
            expiresAt: string;
            /**
             * Format: date-time
             * @description To the minute.
             */
            lastUsedAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Send it as a bearer token. It is shown only once, so a replay has null. */
            key: string | null;
        };
        CreateApiKeyDto: {
            /** @example Goods-in scanner */
            name: string;
            /**
             * @example employee
             * @enum {string}
             */
            role: "customer" | "employee" | "manager" | "admin";
            /**
             * Format: date-time
             * @description In a year by default.
             */
            expiresAt?: string;
        };
        SecurityEventDto: {
            /** Format: uuid */
            id: string;
            /** @example 203.0.113.7 */
            ip: string | null;
            userAgent: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @enum {string} */
            type: "sign_up" | "sign_in" | "sign_in_failed" | "sign_out" | "account_locked" | "account_unlocked" | "session_revoked" | "refresh_token_reused" | "email_verified" | "email_change_requested" | "email_change_cancelled" | "email_changed" | "account_claimed" | "identity_linked" | "identity_unlinked" | "password_changed" | "password_reset_requested" | "password_reset" | "mfa_factor_added" | "mfa_factor_removed" | "mfa_recovery_codes_replaced" | "mfa_requirement_changed" | "mfa_reset" | "passkey_added" | "passkey_renamed" | "passkey_removed" | "user_created" | "user_enabled" | "user_disabled" | "role_changed" | "api_key_created" | "api_key_revoked" | "customer_erased";
            /**
             * Format: uuid
             * @description Whom it concerns. Null for an address without an account.
             */
            userId: string | null;
            email: string | null;
            /**
             * Format: uuid
             * @description Who was signed in and did it.
             */
            actorId: string | null;
            /** @example password */
            provider: string | null;
            details: {
                [key: string]: string;
            };
        };
        ClientIpDto: {
            /** @example 203.0.113.7 */
            ip: string;
        };
        BarcodeDto: {
            /** @example 14006381333938 */
            code: string;
            /**
             * @description The units that it stands for.
             * @default 1
             * @example 12
             */
            quantity?: number;
        };
        CategoryRefDto: {
            /** Format: uuid */
            id: string;
            /** @example Kitchen */
            name: string;
            /** @example kitchen */
            slug: string;
        };
        StockDto: {
            /** @example 10 */
            onHand: number;
            /**
             * @description Held for orders that have not shipped.
             * @example 2
             */
            reserved: number;
            /**
             * @description What can be ordered.
             * @example 8
             */
            available: number;
        };
        ImageSizesDto: {
            /** @description The path of a version with at most 200 pixels a side. */
            small: string;
            /** @description The path of a version with at most 600 pixels a side. */
            medium: string;
            /** @description The path of a version with at most 1600 pixels a side. */
            large: string;
        };
        ImageRefDto: {
            /** Format: uuid */
            id: string;
            /** @description The path of the image itself. It needs no token, so it works in an `<img>`. */
            url: string;
            sizes: components["schemas"]["ImageSizesDto"];
            alt: string | null;
        };
        ProductDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example Holds 350 ml. */
            description: string | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /** @example 4006381333931 */
            barcode: string | null;
            /** @description Further codes, such as that of a case. A PUT without it keeps it. */
            barcodes: components["schemas"]["BarcodeDto"][];
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit: string;
            /**
             * @description Only an active product can be ordered.
             * @example active
             * @enum {string}
             */
            status: "active" | "draft" | "discontinued";
            /**
             * @description Shared by the variants of one article.
             * @example enamel-mug
             */
            family: string | null;
            /**
             * @example {
             *       "colour": "blue"
             *     }
             */
            options: {
                [key: string]: string;
            };
            /**
             * @description Null for customers.
             * @example 5
             */
            reorderPoint: number | null;
            /** @description Whether stock is kept by lot. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksLots: boolean;
            /** @description Whether each unit has a serial number. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksSerials: boolean;
            /**
             * @description False for a service, which is never reserved and never in the ledger. It can change only while none is on hand or awaited, and a PUT without it keeps it.
             * @example true
             */
            tracksStock: boolean;
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer: number;
            /**
             * @description Chooses the tax rates. Kept in lower case, and `standard` by default. A PUT without it keeps it.
             * @example standard
             */
            taxClass: string;
            /**
             * @description Of one unit. A PUT without it keeps it.
             * @example 350
             */
            weightGrams: number | null;
            /** Format: uuid */
            id: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /** @example USD */
            currency: string;
            /**
             * @description To two decimals. Null without reviews.
             * @example 4.5
             */
            averageRating: number | null;
            /** @example 2 */
            reviewCount: number;
            /**
             * @description Rises with each edit.
             * @example 1
             */
            version: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description With `expand=category`. */
            categories?: components["schemas"]["CategoryRefDto"][];
            /** @description With `expand=inventory`: the totals of all locations. */
            inventory?: components["schemas"]["StockDto"];
            /** @description With `expand=images`. */
            images?: components["schemas"]["ImageRefDto"][];
        };
        LotRefDto: {
            /**
             * @description Its case does not count.
             * @example L-2030-04
             */
            code: string;
            /**
             * Format: date
             * @description The last day on which it may be sold. Needed only when the lot is new.
             * @example 2030-01-31
             */
            expiresOn?: string | null;
        };
        OpeningStockDto: {
            /** Format: uuid */
            locationId?: string;
            /**
             * @description For stock that comes in. By default, the average cost so far.
             * @example 450
             */
            unitCost?: number;
            /**
             * @description The units that `unitCost` buys, 1 by default.
             * @example 1
             */
            costPer?: number;
            /** @description Required for a product that tracks lots. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: one for each unit. */
            serials?: string[];
            /** @example 10 */
            quantity: number;
        };
        CreateProductDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example Holds 350 ml. */
            description?: string | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /** @example 4006381333931 */
            barcode?: string | null;
            /** @description Further codes, such as that of a case. A PUT without it keeps it. */
            barcodes?: components["schemas"]["BarcodeDto"][];
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit?: string;
            /**
             * @description Only an active product can be ordered.
             * @example active
             * @enum {string}
             */
            status?: "active" | "draft" | "discontinued";
            /**
             * @description Shared by the variants of one article.
             * @example enamel-mug
             */
            family?: string | null;
            /**
             * @example {
             *       "colour": "blue"
             *     }
             */
            options?: {
                [key: string]: string;
            };
            /**
             * @description Null for customers.
             * @example 5
             */
            reorderPoint?: number | null;
            /** @description Whether stock is kept by lot. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksLots?: boolean;
            /** @description Whether each unit has a serial number. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksSerials?: boolean;
            /**
             * @description False for a service, which is never reserved and never in the ledger. It can change only while none is on hand or awaited, and a PUT without it keeps it.
             * @example true
             */
            tracksStock?: boolean;
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer?: number;
            /**
             * @description Chooses the tax rates. Kept in lower case, and `standard` by default. A PUT without it keeps it.
             * @example standard
             */
            taxClass?: string;
            /**
             * @description Of one unit. A PUT without it keeps it.
             * @example 350
             */
            weightGrams?: number | null;
            /** @description The categories to put it in. */
            categoryIds?: string[];
            /** @description Booked as a receipt, together with the product. */
            openingStock?: components["schemas"]["OpeningStockDto"];
        };
        SaveProductDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example Holds 350 ml. */
            description?: string | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /** @example 4006381333931 */
            barcode?: string | null;
            /** @description Further codes, such as that of a case. A PUT without it keeps it. */
            barcodes?: components["schemas"]["BarcodeDto"][];
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit?: string;
            /**
             * @description Only an active product can be ordered.
             * @example active
             * @enum {string}
             */
            status?: "active" | "draft" | "discontinued";
            /**
             * @description Shared by the variants of one article.
             * @example enamel-mug
             */
            family?: string | null;
            /**
             * @example {
             *       "colour": "blue"
             *     }
             */
            options?: {
                [key: string]: string;
            };
            /**
             * @description Null for customers.
             * @example 5
             */
            reorderPoint?: number | null;
            /** @description Whether stock is kept by lot. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksLots?: boolean;
            /** @description Whether each unit has a serial number. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksSerials?: boolean;
            /**
             * @description False for a service, which is never reserved and never in the ledger. It can change only while none is on hand or awaited, and a PUT without it keeps it.
             * @example true
             */
            tracksStock?: boolean;
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer?: number;
            /**
             * @description Chooses the tax rates. Kept in lower case, and `standard` by default. A PUT without it keeps it.
             * @example standard
             */
            taxClass?: string;
            /**
             * @description Of one unit. A PUT without it keeps it.
             * @example 350
             */
            weightGrams?: number | null;
        };
        PatchProductDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku?: string;
            /** @example Enamel mug */
            name?: string;
            /** @example Holds 350 ml. */
            description?: string | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            price?: number;
            /** @example 4006381333931 */
            barcode?: string | null;
            /** @description Further codes, such as that of a case. A PUT without it keeps it. */
            barcodes?: components["schemas"]["BarcodeDto"][];
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit?: string;
            /**
             * @description Only an active product can be ordered.
             * @example active
             * @enum {string}
             */
            status?: "active" | "draft" | "discontinued";
            /**
             * @description Shared by the variants of one article.
             * @example enamel-mug
             */
            family?: string | null;
            /**
             * @example {
             *       "colour": "blue"
             *     }
             */
            options?: {
                [key: string]: string;
            };
            /**
             * @description Null for customers.
             * @example 5
             */
            reorderPoint?: number | null;
            /** @description Whether stock is kept by lot. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksLots?: boolean;
            /** @description Whether each unit has a serial number. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksSerials?: boolean;
            /**
             * @description False for a service, which is never reserved and never in the ledger. It can change only while none is on hand or awaited, and a PUT without it keeps it.
             * @example true
             */
            tracksStock?: boolean;
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer?: number;
            /**
             * @description Chooses the tax rates. Kept in lower case, and `standard` by default. A PUT without it keeps it.
             * @example standard
             */
            taxClass?: string;
            /**
             * @description Of one unit. A PUT without it keeps it.
             * @example 350
             */
            weightGrams?: number | null;
        };
        DeletedProductDto: {
            /** Format: uuid */
            id: string;
            /**
             * @description Another product may have it by now.
             * @example MUG-01
             */
            sku: string;
            /** Format: date-time */
            deletedAt: string;
        };
        FamilyDto: {
            /**
             * @description What `GET /products?family=` takes.
             * @example SHIRT
             */
            family: string;
            products: components["schemas"]["ProductDto"][];
        };
        ChosenVariantDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku?: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price?: number;
            /** @example 4006381333931 */
            barcode?: string | null;
            /**
             * @description One value of each option.
             * @example {
             *       "Size": "S",
             *       "Colour": "Blue"
             *     }
             */
            options: {
                [key: string]: string;
            };
            /** @description Booked as a receipt, together with the product. */
            openingStock?: components["schemas"]["OpeningStockDto"];
        };
        CreateFamilyDto: {
            /** @example Holds 350 ml. */
            description?: string | null;
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit?: string;
            /**
             * @description Only an active product can be ordered.
             * @example active
             * @enum {string}
             */
            status?: "active" | "draft" | "discontinued";
            /**
             * @description Null for customers.
             * @example 5
             */
            reorderPoint?: number | null;
            /** @description Whether stock is kept by lot. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksLots?: boolean;
            /** @description Whether each unit has a serial number. It can change only while none is on hand, and a PUT without it keeps it. */
            tracksSerials?: boolean;
            /**
             * @description False for a service, which is never reserved and never in the ledger. It can change only while none is on hand or awaited, and a PUT without it keeps it.
             * @example true
             */
            tracksStock?: boolean;
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer?: number;
            /**
             * @description Chooses the tax rates. Kept in lower case, and `standard` by default. A PUT without it keeps it.
             * @example standard
             */
            taxClass?: string;
            /**
             * @description Of one unit. A PUT without it keeps it.
             * @example 350
             */
            weightGrams?: number | null;
            /** @example Linen shirt */
            name: string;
            /**
             * @description Each SKU is this and its values, such as `SHIRT-M-BLUE`.
             * @example SHIRT
             */
            skuPrefix: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /**
             * @description The values of each option, which make at most 250 combinations.
             * @example {
             *       "Size": [
             *         "S",
             *         "M"
             *       ],
             *       "Colour": [
             *         "Blue",
             *         "Red"
             *       ]
             *     }
             */
            options: {
                [key: string]: string[];
            };
            /** @description `skuPrefix` by default. Products that have it already stay in it. */
            family?: string;
            /** @description The categories to put it in. */
            categoryIds?: string[];
            /** @description Makes only these combinations, each with the fields that are its own. */
            variants?: components["schemas"]["ChosenVariantDto"][];
        };
        CategoryDto: {
            /** Format: uuid */
            id: string;
            /** @example Kitchen */
            name: string;
            /** @example kitchen */
            slug: string;
            description: string | null;
            /** Format: uuid */
            parentId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveCategoryDto: {
            /** @example Kitchen */
            name: string;
            /** @description Unique. By default it is made from the name, once. */
            slug?: string;
            description?: string | null;
            /** Format: uuid */
            parentId?: string | null;
        };
        PatchCategoryDto: {
            /** @example Kitchen */
            name?: string;
            /** @description Unique. By default it is made from the name, once. */
            slug?: string;
            description?: string | null;
            /** Format: uuid */
            parentId?: string | null;
        };
        AssignCategoryDto: {
            /** Format: uuid */
            categoryId: string;
        };
        ReviewDto: {
            /** @example 5 */
            rating: number;
            /** @example Sturdy */
            title: string | null;
            /** @example It has been dropped twice. */
            body: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            productId: string;
            /** Format: uuid */
            userId: string;
            authorName: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveReviewDto: {
            /** @example 5 */
            rating: number;
            /** @example Sturdy */
            title?: string | null;
            /** @example It has been dropped twice. */
            body?: string | null;
        };
        PatchReviewDto: {
            /** @example 5 */
            rating?: number;
            /** @example Sturdy */
            title?: string | null;
            /** @example It has been dropped twice. */
            body?: string | null;
        };
        ImageDto: {
            /** Format: uuid */
            id: string;
            /** @description The path of the image itself. It needs no token, so it works in an `<img>`. */
            url: string;
            sizes: components["schemas"]["ImageSizesDto"];
            alt: string | null;
            /** Format: uuid */
            productId: string;
            /** @example 0 */
            position: number;
            /** @example image/jpeg */
            contentType: string;
            /** @example 1200 */
            width: number;
            /** @example 800 */
            height: number;
            /**
             * @description In bytes.
             * @example 183204
             */
            size: number;
            /** Format: date-time */
            createdAt: string;
        };
        UploadImageDto: {
            /**
             * Format: binary
             * @description JPEG, PNG, WebP, AVIF or GIF, of at most 10 MB.
             */
            file: Blob;
            /** @description What it shows, for those who cannot see it. */
            alt?: string | null;
            /** @description Lower ones come first. Last by default. */
            position?: number;
        };
        LevelDto: {
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description What the product's quantities count, such as `each` or `g`.
             * @example each
             */
            unit: string;
            /** Format: uuid */
            locationId: string;
            /** @example MAIN */
            code: string;
            /**
             * @description Where in the location it is kept.
             * @example A-03-2
             */
            bin: string | null;
            /** @example 10 */
            onHand: number;
            /**
             * @description Null with `as_of`: the ledger records only what is on hand.
             * @example 2
             */
            reserved: number | null;
            /**
             * @description Null with `as_of`.
             * @example 8
             */
            available: number | null;
            /**
             * @description Ordered from suppliers, and not yet received.
             * @example 24
             */
            incoming: number | null;
            /** @example 5 */
            reorderPoint: number | null;
            /**
             * @description Comparable with that of the event `stock_changed`. Null with `as_of`.
             * @example 1896080400000
             */
            version: number | null;
        };
        LotStockDto: {
            /**
             * @description Its case does not count.
             * @example L-2030-04
             */
            code: string;
            /**
             * Format: date
             * @description The last day on which it may be sold. Needed only when the lot is new.
             * @example 2030-01-31
             */
            expiresOn: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            locationId: string;
            /** @example 10 */
            onHand: number;
            /** @example 2 */
            reserved: number;
            expired: boolean;
            recalled: boolean;
        };
        LocationStockDto: {
            /** @example 10 */
            onHand: number;
            /**
             * @description Held for orders that have not shipped.
             * @example 2
             */
            reserved: number;
            /**
             * @description What can be ordered.
             * @example 8
             */
            available: number;
            /** Format: uuid */
            locationId: string;
            /** @example MAIN */
            code: string;
            /**
             * @description Where in the location it is kept.
             * @example A-03-2
             */
            bin: string | null;
            /**
             * @description Ordered from suppliers, and not yet received.
             * @example 24
             */
            incoming: number;
            /**
             * @description The cost of `costPer` units. Stock that comes in without a cost of its own gets this one.
             * @example 450
             */
            averageCost: number;
            /**
             * @description The units that `unitCost` buys.
             * @example 1
             */
            costPer: number;
        };
        ProductInventoryDto: {
            /** @example 10 */
            onHand: number;
            /**
             * @description Held for orders that have not shipped.
             * @example 2
             */
            reserved: number;
            /**
             * @description What can be ordered.
             * @example 8
             */
            available: number;
            /** Format: uuid */
            productId: string;
            /**
             * @description Ordered from suppliers, and not yet received.
             * @example 24
             */
            incoming: number;
            /**
             * @description With lots: on hand, but past its date, and so not available.
             * @example 0
             */
            expired?: number;
            /** @description With lots: those on hand, the first to expire first. */
            lots?: components["schemas"]["LotStockDto"][];
            locations: components["schemas"]["LocationStockDto"][];
        };
        SetStockDto: {
            /**
             * @description At this one location, not the total of all.
             * @example 25
             */
            onHand: number;
            /** Format: uuid */
            locationId?: string;
            note?: string | null;
            /** @description Required for a product that tracks lots: `onHand` is then that of this lot. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: all that are at this location. */
            serials?: string[];
            /**
             * @description Without it, the bin stays as it is.
             * @example A-03-2
             */
            bin?: string | null;
            /** @description Books what is really there, even below what is reserved. Orders that lose their stock become short. */
            allowShort?: boolean;
        };
        SetBinDto: {
            /**
             * @description Where in the location it is kept.
             * @example A-03-2
             */
            bin: string | null;
            /** Format: uuid */
            locationId?: string;
        };
        LotNameDto: {
            /**
             * @description Its case does not count.
             * @example L-2030-04
             */
            code: string;
            /**
             * Format: date
             * @description The last day on which it may be sold. Needed only when the lot is new.
             * @example 2030-01-31
             */
            expiresOn: string | null;
            /** Format: uuid */
            id: string;
        };
        MovementDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** Format: uuid */
            locationId: string;
            lot: components["schemas"]["LotNameDto"] | null;
            /** @description The ledger has an entry for each serial. The answer to a movement of several sums them. */
            serials: string[];
            /** @example 10 */
            quantity: number;
            /**
             * @description On hand at the location after this movement.
             * @example 10
             */
            balanceAfter: number;
            /** @enum {string} */
            reason: "receipt" | "adjustment" | "count" | "damage" | "loss" | "theft" | "expiry" | "found" | "return" | "sale" | "transfer" | "reversal" | "supplier_return" | "revaluation";
            /**
             * @description The cost of `costPer` units at which the stock moved, rounded. For a revaluation, the new average.
             * @example 450
             */
            unitCost: number;
            /**
             * @description As it was given with the cost, or else the product's `pricePer`.
             * @example 1
             */
            costPer: number;
            /** @example 4500 */
            valueChange: number;
            /**
             * @description The cost of all that is on hand at the location afterwards.
             * @example 4500
             */
            valueAfter: number;
            note: string | null;
            /** Format: uuid */
            actorId: string | null;
            /** @enum {string|null} */
            referenceType: "order" | "purchase_order" | "stock_count" | "transfer" | "import" | "movement" | null;
            /** Format: uuid */
            referenceId: string | null;
            /**
             * Format: uuid
             * @description The entry that this one undoes.
             */
            reversesId: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        CreateMovementDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            note?: string | null;
            /**
             * @description Positive for stock that comes in.
             * @example 10
             */
            quantity: number;
            /**
             * @example receipt
             * @enum {string}
             */
            reason: "receipt" | "adjustment" | "count" | "damage" | "loss" | "theft" | "expiry" | "found" | "return";
            /** Format: uuid */
            locationId?: string;
            /**
             * @description For stock that comes in. By default, the average cost so far.
             * @example 450
             */
            unitCost?: number;
            /**
             * @description The units that `unitCost` buys, 1 by default.
             * @example 1
             */
            costPer?: number;
            /** @description Required for a product that tracks lots. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: one for each unit. */
            serials?: string[];
            /** @description Books what is really there, even below what is reserved. Orders that lose their stock become short. */
            allowShort?: boolean;
        };
        TransferDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** Format: uuid */
            fromLocationId: string;
            /** Format: uuid */
            toLocationId: string;
            /** @example 5 */
            quantity: number;
            movements: components["schemas"]["MovementDto"][];
        };
        CreateTransferDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            note?: string | null;
            /**
             * Format: uuid
             * @description Either end is the default location when it is left out.
             */
            fromLocationId?: string;
            /** Format: uuid */
            toLocationId?: string;
            /** @description For a product that tracks lots. By default, the good lots that expire first. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: one for each unit. */
            serials?: string[];
            /** @example 5 */
            quantity: number;
        };
        LocationDto: {
            /**
             * @description Unique regardless of case.
             * @example BACK-ROOM
             */
            code: string;
            /** @example Back room */
            name: string;
            /** @description It is kept when it is left out, also by PUT. */
            address: components["schemas"]["AddressDto"] | null;
            /** Format: uuid */
            id: string;
            /** @description Whether requests without a `locationId` mean this location. */
            isDefault: boolean;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveLocationDto: {
            /**
             * @description Unique regardless of case.
             * @example BACK-ROOM
             */
            code: string;
            /** @example Back room */
            name: string;
            /** @description It is kept when it is left out, also by PUT. */
            address?: components["schemas"]["AddressDto"] | null;
        };
        PatchLocationDto: {
            /**
             * @description Unique regardless of case.
             * @example BACK-ROOM
             */
            code?: string;
            /** @example Back room */
            name?: string;
            /** @description It is kept when it is left out, also by PUT. */
            address?: components["schemas"]["AddressDto"] | null;
        };
        LotDto: {
            /**
             * @description Its case does not count.
             * @example L-2030-04
             */
            code: string;
            /**
             * Format: date
             * @description The last day on which it may be sold. Needed only when the lot is new.
             * @example 2030-01-31
             */
            expiresOn: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            productId: string;
            /** @example OAT-1L */
            sku: string;
            /** @example Oat milk */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description What the product's quantities count, such as `each` or `g`.
             * @example each
             */
            unit: string;
            /**
             * @description Negative once it has expired.
             * @example 12
             */
            daysLeft: number | null;
            /** Format: date-time */
            recalledAt: string | null;
            /**
             * @description At all locations.
             * @example 10
             */
            onHand: number;
            /** @example 2 */
            reserved: number;
        };
        PatchLotDto: {
            /**
             * Format: date
             * @example 2030-01-31
             */
            expiresOn: string | null;
        };
        LotOrderDto: {
            /** Format: uuid */
            orderId: string;
            /** @example 1001 */
            number: number;
            /** Format: uuid */
            customerId: string | null;
            customerEmail: string | null;
            /**
             * @description Units of the lot that shipped.
             * @example 2
             */
            quantity: number;
            /**
             * @description Units that came back into stock.
             * @example 0
             */
            restockedQuantity: number;
            /** Format: date-time */
            shippedAt: string;
        };
        CountDto: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            status: "open" | "posted" | "cancelled";
            /** Format: uuid */
            locationId: string;
            /** Format: uuid */
            categoryId: string | null;
            note: string | null;
            /** @example 120 */
            lineCount: number;
            /** @example 80 */
            countedLines: number;
            /** @example 3 */
            differingLines: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            closedAt: string | null;
            /**
             * Format: uuid
             * @description Sheets of earlier releases name nobody.
             */
            openedBy: string | null;
            /**
             * Format: uuid
             * @description Who posted or cancelled it.
             */
            closedBy: string | null;
        };
        OpenCountDto: {
            /** Format: uuid */
            locationId?: string;
            /**
             * Format: uuid
             * @description Lists only the products of this category and its descendants.
             */
            categoryId?: string | null;
            /** @example Year end */
            note?: string | null;
        };
        CountLineDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description What the product's quantities count, such as `each` or `g`.
             * @example each
             */
            unit: string;
            lot: components["schemas"]["LotNameDto"] | null;
            /** @description Each serial has a line of its own. */
            serial: string | null;
            bin: string | null;
            /**
             * @description On hand by the books when the line was counted, or else when the sheet was opened.
             * @example 14
             */
            expected: number;
            /** @example 12 */
            counted: number | null;
            /** @example -2 */
            difference: number | null;
            /** @description Without a known cost, units that the count finds come in at none. */
            hasCost: boolean;
            /** @description Stock moved between two scans, so the line is worth counting again with `set`. */
            movedWhileScanning: boolean;
            /** Format: date-time */
            countedAt: string | null;
        };
        CountedDto: {
            lines: components["schemas"]["CountLineDto"][];
        };
        CountEntryDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            /** @description In place of `productId` or `sku`: whatever `GET /scans` reads. With a case code, `quantity` counts cases. */
            barcode?: string;
            /** @example 12 */
            quantity: number;
            /**
             * @description `add` is for scanning: it adds to what has been counted so far.
             * @default set
             * @enum {string}
             */
            mode?: "set" | "add";
            /** @description Required for a product that tracks lots. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials. Those that no entry names count as missing. */
            serials?: string[];
        };
        CountEntriesDto: {
            entries: components["schemas"]["CountEntryDto"][];
        };
        PostCountDto: {
            /** @description Books what is really there, even below what is reserved. Orders that lose their stock become short. */
            allowShort?: boolean;
        };
        ScannedLotDto: {
            /**
             * @description Its case does not count.
             * @example L-2030-04
             */
            code: string;
            /**
             * Format: date
             * @description The last day on which it may be sold. Needed only when the lot is new.
             * @example 2030-01-31
             */
            expiresOn: string | null;
        };
        ScanDto: {
            /** Format: uuid */
            productId: string;
            /**
             * @description The units that the code stands for, such as 12 for a case.
             * @example 1
             */
            quantity: number;
            /** @description From GS1 data. Without a date in the code, it has that of the known lot. */
            lot?: components["schemas"]["ScannedLotDto"];
            /** @example SN-1001 */
            serial?: string;
        };
        RemovalDto: {
            /**
             * @description Why. The ledger keeps it.
             * @example Booked twice
             */
            note?: string | null;
            /** @description Books what is really there, even below what is reserved. Orders that lose their stock become short. */
            allowShort?: boolean;
        };
        CreateRevaluationDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            note?: string | null;
            /**
             * @description The right cost of what is on hand, in minor units.
             * @example 450
             */
            unitCost: number;
            /**
             * @description The units that `unitCost` buys, 1 by default.
             * @example 1
             */
            costPer?: number;
            /**
             * Format: uuid
             * @description Each location has a cost of its own. Without this, it is the default one.
             */
            locationId?: string;
        };
        SerialDto: {
            /** Format: uuid */
            id: string;
            /** @example SN-000417 */
            number: string;
            /** Format: uuid */
            productId: string;
            /** @example KETTLE-2 */
            sku: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description A `discarded` unit came back from its order without being restocked. A `reversed` one was booked in by mistake.
             * @enum {string}
             */
            status: "in_stock" | "sold" | "discarded" | "returned_to_supplier" | "written_off" | "reversed";
            /**
             * Format: uuid
             * @description The order that took it, while it is sold or discarded.
             */
            orderId: string | null;
            /**
             * Format: uuid
             * @description Where it is, while it is in stock.
             */
            locationId: string | null;
        };
        SerialStepDto: {
            /**
             * Format: uuid
             * @description Null for a return that was not restocked.
             */
            movementId: string | null;
            /** @enum {string} */
            reason: "receipt" | "adjustment" | "count" | "damage" | "loss" | "theft" | "expiry" | "found" | "return" | "sale" | "transfer" | "reversal" | "supplier_return" | "revaluation";
            /**
             * @description 1 as it came into stock, -1 as it left, and 0 for a return that was not restocked.
             * @example 1
             */
            quantity: number;
            /** Format: uuid */
            locationId: string | null;
            /** @enum {string|null} */
            referenceType: "order" | "purchase_order" | "stock_count" | "transfer" | "import" | "movement" | null;
            /** Format: uuid */
            referenceId: string | null;
            note: string | null;
            /** Format: uuid */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        SerialWithHistoryDto: {
            /** Format: uuid */
            id: string;
            /** @example SN-000417 */
            number: string;
            /** Format: uuid */
            productId: string;
            /** @example KETTLE-2 */
            sku: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description A `discarded` unit came back from its order without being restocked. A `reversed` one was booked in by mistake.
             * @enum {string}
             */
            status: "in_stock" | "sold" | "discarded" | "returned_to_supplier" | "written_off" | "reversed";
            /**
             * Format: uuid
             * @description The order that took it, while it is sold or discarded.
             */
            orderId: string | null;
            /**
             * Format: uuid
             * @description Where it is, while it is in stock.
             */
            locationId: string | null;
            /** @description The oldest first. */
            history: components["schemas"]["SerialStepDto"][];
        };
        CustomerDto: {
            /**
             * Format: email
             * @description For a customer with a sign-in, it changes only with the account.
             * @example customer@example.com
             */
            email: string | null;
            /** @example 0113 496 0123 */
            phone: string | null;
            company: string | null;
            /** @example GB123456789 */
            taxId: string | null;
            addresses: components["schemas"]["AddressDto"][];
            /** @description Needs the manager role. An exempt customer pays net prices. */
            taxExempt: boolean;
            /**
             * Format: uuid
             * @description Needs the manager role.
             */
            priceListId: string | null;
            /** @description Needs the manager role. In minor units, and null means no credit. */
            creditLimit: number | null;
            /**
             * Format: uuid
             * @description The `customerId` of orders. For a customer with a sign-in it is the user's id.
             */
            id: string;
            /** @example Ada Lovelace */
            fullName: string | null;
            hasSignIn: boolean;
            /** @description Whether the buyer came through the storefront without an account. */
            isGuest: boolean;
            /**
             * @description What the customer owes, in minor units.
             * @example 0
             */
            balance: number;
            /** Format: date-time */
            erasedAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveCustomerDto: {
            /**
             * Format: email
             * @description For a customer with a sign-in, it changes only with the account.
             * @example customer@example.com
             */
            email?: string | null;
            /** @example 0113 496 0123 */
            phone?: string | null;
            company?: string | null;
            /** @example GB123456789 */
            taxId?: string | null;
            addresses?: components["schemas"]["AddressDto"][];
            /** @description Needs the manager role. An exempt customer pays net prices. */
            taxExempt?: boolean;
            /**
             * Format: uuid
             * @description Needs the manager role.
             */
            priceListId?: string | null;
            /** @description Needs the manager role. In minor units, and null means no credit. */
            creditLimit?: number | null;
            /** @example Ada Lovelace */
            fullName: string;
        };
        PatchCustomerDto: {
            /**
             * Format: email
             * @description For a customer with a sign-in, it changes only with the account.
             * @example customer@example.com
             */
            email?: string | null;
            /** @example 0113 496 0123 */
            phone?: string | null;
            company?: string | null;
            /** @example GB123456789 */
            taxId?: string | null;
            addresses?: components["schemas"]["AddressDto"][];
            /** @description Needs the manager role. An exempt customer pays net prices. */
            taxExempt?: boolean;
            /**
             * Format: uuid
             * @description Needs the manager role.
             */
            priceListId?: string | null;
            /** @description Needs the manager role. In minor units, and null means no credit. */
            creditLimit?: number | null;
            /** @example Ada Lovelace */
            fullName?: string;
        };
        TaxRateDto: {
            /**
             * @description As orders and invoices show it.
             * @example VAT
             */
            name: string;
            /** @example 20 */
            percent: number;
            /**
             * @description `standard` by default. It ignores case.
             * @example standard
             */
            taxClass: string;
            /**
             * @description Null is any country.
             * @example GB
             */
            country: string | null;
            /**
             * @description Such as `NY`. It ignores case.
             * @example null
             */
            region: string | null;
            /**
             * @description It ignores case, spaces and hyphens.
             * @example null
             */
            postalPrefix: string | null;
            /**
             * @description 1 by default. Layers add up.
             * @example 1
             */
            layer: number;
            /**
             * @description Only `standard` is above 0%. At 0% the default is `zero`.
             * @enum {string}
             */
            category: "standard" | "zero" | "exempt" | "reverse_charge" | "export";
            /**
             * Format: date
             * @description The store's first day on which it applies. A later rate ends it.
             * @example 2030-01-31
             */
            validFrom: string | null;
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveTaxRateDto: {
            /**
             * @description As orders and invoices show it.
             * @example VAT
             */
            name: string;
            /** @example 20 */
            percent: number;
            /**
             * @description `standard` by default. It ignores case.
             * @example standard
             */
            taxClass?: string;
            /**
             * @description Null is any country.
             * @example GB
             */
            country?: string | null;
            /**
             * @description Such as `NY`. It ignores case.
             * @example null
             */
            region?: string | null;
            /**
             * @description It ignores case, spaces and hyphens.
             * @example null
             */
            postalPrefix?: string | null;
            /**
             * @description 1 by default. Layers add up.
             * @example 1
             */
            layer?: number;
            /**
             * @description Only `standard` is above 0%. At 0% the default is `zero`.
             * @enum {string}
             */
            category?: "standard" | "zero" | "exempt" | "reverse_charge" | "export";
            /**
             * Format: date
             * @description The store's first day on which it applies. A later rate ends it.
             * @example 2030-01-31
             */
            validFrom?: string | null;
        };
        PatchTaxRateDto: {
            /**
             * @description As orders and invoices show it.
             * @example VAT
             */
            name?: string;
            /** @example 20 */
            percent?: number;
            /**
             * @description `standard` by default. It ignores case.
             * @example standard
             */
            taxClass?: string;
            /**
             * @description Null is any country.
             * @example GB
             */
            country?: string | null;
            /**
             * @description Such as `NY`. It ignores case.
             * @example null
             */
            region?: string | null;
            /**
             * @description It ignores case, spaces and hyphens.
             * @example null
             */
            postalPrefix?: string | null;
            /**
             * @description 1 by default. Layers add up.
             * @example 1
             */
            layer?: number;
            /**
             * @description Only `standard` is above 0%. At 0% the default is `zero`.
             * @enum {string}
             */
            category?: "standard" | "zero" | "exempt" | "reverse_charge" | "export";
            /**
             * Format: date
             * @description The store's first day on which it applies. A later rate ends it.
             * @example 2030-01-31
             */
            validFrom?: string | null;
        };
        ShippingRateDto: {
            /**
             * @description In minor units. It includes tax if the store's prices do.
             * @example 495
             */
            fee: number;
            /**
             * @example [
             *       "GB",
             *       "IE"
             *     ]
             */
            countries?: string[] | null;
            /** @example null */
            postalPrefix?: string | null;
            /**
             * @description An order of unknown weight does not fit.
             * @example 2000
             */
            maxWeightGrams?: number | null;
            /**
             * @description In minor units, after the discount.
             * @example null
             */
            minSubtotal?: number | null;
        };
        ShippingMethodDto: {
            /** @example Standard */
            name: string;
            /**
             * @description A pickup method applies only when an order names it.
             * @example false
             */
            pickup: boolean;
            /**
             * @description Without one, the fee is taxed as the goods are.
             * @example null
             */
            taxClass: string | null;
            /** @description The cheapest that fits applies. */
            rates: components["schemas"]["ShippingRateDto"][];
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveShippingMethodDto: {
            /** @example Standard */
            name: string;
            /**
             * @description A pickup method applies only when an order names it.
             * @example false
             */
            pickup?: boolean;
            /**
             * @description Without one, the fee is taxed as the goods are.
             * @example null
             */
            taxClass?: string | null;
            /** @description The cheapest that fits applies. */
            rates: components["schemas"]["ShippingRateDto"][];
        };
        PatchShippingMethodDto: {
            /** @example Standard */
            name?: string;
            /**
             * @description A pickup method applies only when an order names it.
             * @example false
             */
            pickup?: boolean;
            /**
             * @description Without one, the fee is taxed as the goods are.
             * @example null
             */
            taxClass?: string | null;
            /** @description The cheapest that fits applies. */
            rates?: components["schemas"]["ShippingRateDto"][];
        };
        PromotionDto: {
            /** @example Spring sale */
            name: string;
            /** @enum {string} */
            kind: "percent" | "amount" | "free_shipping";
            /**
             * @description A percentage, or minor units off the order.
             * @example 10
             */
            value: number | null;
            /**
             * @description It ignores case. Without one, the promotion applies by itself.
             * @example SPRING10
             */
            code: string | null;
            /**
             * @description With neither these nor categories, it covers everything.
             * @example []
             */
            productIds: string[];
            /**
             * @description Their descendants count too.
             * @example []
             */
            categoryIds: string[];
            /**
             * @description In minor units, of the whole order.
             * @example null
             */
            minSubtotal: number | null;
            /**
             * Format: date-time
             * @example null
             */
            startsAt: string | null;
            /**
             * Format: date-time
             * @example null
             */
            endsAt: string | null;
            /** @example null */
            maxUses: number | null;
            /** @example null */
            maxUsesPerCustomer: number | null;
            /** Format: uuid */
            id: string;
            /**
             * @description Its orders that are neither cancelled nor expired.
             * @example 0
             */
            uses: number;
            /**
             * @description Rises with each edit.
             * @example 1
             */
            version: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SavePromotionDto: {
            /** @example Spring sale */
            name: string;
            /** @enum {string} */
            kind: "percent" | "amount" | "free_shipping";
            /**
             * @description A percentage, or minor units off the order.
             * @example 10
             */
            value?: number | null;
            /**
             * @description It ignores case. Without one, the promotion applies by itself.
             * @example SPRING10
             */
            code?: string | null;
            /**
             * @description With neither these nor categories, it covers everything.
             * @example []
             */
            productIds?: string[];
            /**
             * @description Their descendants count too.
             * @example []
             */
            categoryIds?: string[];
            /**
             * @description In minor units, of the whole order.
             * @example null
             */
            minSubtotal?: number | null;
            /**
             * Format: date-time
             * @example null
             */
            startsAt?: string | null;
            /**
             * Format: date-time
             * @example null
             */
            endsAt?: string | null;
            /** @example null */
            maxUses?: number | null;
            /** @example null */
            maxUsesPerCustomer?: number | null;
        };
        PatchPromotionDto: {
            /** @example Spring sale */
            name?: string;
            /** @enum {string} */
            kind?: "percent" | "amount" | "free_shipping";
            /**
             * @description A percentage, or minor units off the order.
             * @example 10
             */
            value?: number | null;
            /**
             * @description It ignores case. Without one, the promotion applies by itself.
             * @example SPRING10
             */
            code?: string | null;
            /**
             * @description With neither these nor categories, it covers everything.
             * @example []
             */
            productIds?: string[];
            /**
             * @description Their descendants count too.
             * @example []
             */
            categoryIds?: string[];
            /**
             * @description In minor units, of the whole order.
             * @example null
             */
            minSubtotal?: number | null;
            /**
             * Format: date-time
             * @example null
             */
            startsAt?: string | null;
            /**
             * Format: date-time
             * @example null
             */
            endsAt?: string | null;
            /** @example null */
            maxUses?: number | null;
            /** @example null */
            maxUsesPerCustomer?: number | null;
        };
        PriceListDto: {
            /** @example Trade */
            name: string;
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SavePriceListDto: {
            /** @example Trade */
            name: string;
        };
        PatchPriceListDto: {
            /** @example Trade */
            name?: string;
        };
        PriceBreakDto: {
            /** @example 1 */
            minQuantity: number;
            /**
             * @description In minor units, for the product's `pricePer` units.
             * @example 1599
             */
            price: number;
        };
        ListPriceDto: {
            /** @description Below the lowest quantity, the product's own price applies. */
            prices: components["schemas"]["PriceBreakDto"][];
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
        };
        SaveListPriceDto: {
            /** @description Below the lowest quantity, the product's own price applies. */
            prices: components["schemas"]["PriceBreakDto"][];
        };
        AppliedTaxDto: {
            /** @example VAT */
            name: string;
            /** @example 20 */
            percent: number;
            /** @enum {string} */
            category: "standard" | "zero" | "exempt" | "reverse_charge" | "export";
            /**
             * @description What it was charged on, with shipping and without any tax.
             * @example 3332
             */
            net: number;
            /** @example 666 */
            amount: number;
        };
        OrderLineDto: {
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example 2 */
            quantity: number;
            /** @example each */
            unit: string;
            /** @example 1999 */
            unitPrice: number;
            /**
             * @description The units that `unitPrice` buys.
             * @example 1
             */
            pricePer: number;
            /** @example 3998 */
            total: number;
            /**
             * @description Its share of the order's.
             * @example 0
             */
            discount: number;
            /**
             * @description Whether added or included, and without that on shipping.
             * @example 0
             */
            tax: number;
            /**
             * @description What the buyer pays for it, without shipping.
             * @example 3998
             */
            payable: number;
            /** Format: uuid */
            id: string;
            /** @example 0 */
            fulfilledQuantity: number;
            /** @example 0 */
            cancelledQuantity: number;
            /** @example 0 */
            returnedQuantity: number;
            /**
             * @description Unshipped units that cannot ship, because their refund is pending.
             * @example 0
             */
            withheldQuantity: number;
            /**
             * @description Units that cannot ship yet, because stock was lost, expired or recalled.
             * @example 0
             */
            shortQuantity: number;
        };
        HeldUnitsDto: {
            /** Format: uuid */
            productId: string;
            /** Format: uuid */
            locationId: string;
            /** @example 2 */
            quantity: number;
        };
        OrderDto: {
            /** @example 3998 */
            subtotal: number;
            /** @example 0 */
            discount: number;
            /** @example 0 */
            shippingFee: number;
            /**
             * @description The tax that is added. It is 0 where prices include tax.
             * @example 0
             */
            tax: number;
            /** @example 3998 */
            total: number;
            /** @example USD */
            currency: string;
            /**
             * @description Whether these amounts are gross.
             * @example false
             */
            pricesIncludeTax: boolean;
            /**
             * @description The tax within gross amounts.
             * @example 0
             */
            taxIncluded: number;
            taxes: components["schemas"]["AppliedTaxDto"][];
            /** Format: uuid */
            shippingMethodId: string | null;
            /** @example Standard */
            shippingMethodName: string | null;
            /** @description The promotion or coupon that lowered the price. */
            promotionName: string | null;
            /** @description Null also for a coupon that saved nothing, and so was not used. */
            couponCode: string | null;
            /** Format: uuid */
            id: string;
            /**
             * @description Rises with each order, and may have gaps.
             * @example 1001
             */
            number: number;
            /** @enum {string} */
            status: "pending" | "paid" | "partially_fulfilled" | "fulfilled" | "cancelled" | "expired";
            /**
             * @description How it came in. Null for an order of an earlier release.
             * @enum {string|null}
             */
            channel: "online" | "staff" | "counter" | null;
            /** Format: uuid */
            customerId: string | null;
            /**
             * @description Only with `expand=customer`: the name, or else the company or the email address.
             * @example Ada Lovelace
             */
            customerName?: string | null;
            /**
             * Format: uuid
             * @description Shown to staff only.
             */
            locationId?: string;
            lines: components["schemas"]["OrderLineDto"][];
            /** @description Shown to staff only: where the units that it holds are. */
            held?: components["schemas"]["HeldUnitsDto"][];
            /**
             * @description The sum of its completed refunds.
             * @example 0
             */
            refundedAmount: number;
            /**
             * @description What was paid for cancelled and returned units that no refund covers.
             * @example 0
             */
            refundDue: number;
            billingAddress: components["schemas"]["AddressDto"] | null;
            /**
             * @description Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.
             * @example {
             *       "line1": "1 Market Street",
             *       "city": "Leeds",
             *       "postalCode": "LS1 6DT",
             *       "country": "GB"
             *     }
             */
            shippingAddress: {
                [key: string]: string;
            } | null;
            note: string | null;
            /**
             * Format: date-time
             * @description When an unpaid order lets go of its stock. Null once it is paid.
             */
            expiresAt: string | null;
            /** Format: date-time */
            paidAt: string | null;
            /**
             * Format: uuid
             * @description Who placed it, and gave any discount. Null for customers.
             */
            actorId: string | null;
            /**
             * Format: uuid
             * @description Who last edited its lines. Null for customers.
             */
            editedBy: string | null;
            /** Format: date-time */
            editedAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        NewOrderLineDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            /** @example 2 */
            quantity: number;
            /**
             * @description In minor units. Managers only; the catalogue's price by default.
             * @example 1999
             */
            unitPrice?: number;
        };
        CreateOrderDto: {
            lines: components["schemas"]["NewOrderLineDto"][];
            /**
             * Format: uuid
             * @description Without it, staff draw on the default location, and a customer on any that has the goods.
             */
            locationId?: string;
            /**
             * Format: uuid
             * @description Staff only. Null, their default, is a walk-in sale.
             */
            customerId?: string | null;
            /**
             * Format: date-time
             * @description Staff only: hold the stock longer, as for a bank transfer. At most a year.
             */
            expiresAt?: string;
            /**
             * @description In minor units. An employee may give up to the store's `maxEmployeeDiscountPercent`.
             * @example 0
             */
            discount?: number;
            /**
             * @description In minor units. Managers only.
             * @example 0
             */
            shippingFee?: number;
            /**
             * @description In minor units. Managers only.
             * @example 0
             */
            tax?: number;
            /**
             * @description Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.
             * @example {
             *       "line1": "1 Market Street",
             *       "city": "Leeds",
             *       "postalCode": "LS1 6DT",
             *       "country": "GB"
             *     }
             */
            shippingAddress?: {
                [key: string]: string;
            } | null;
            /** @description For the invoice. */
            billingAddress?: components["schemas"]["AddressDto"] | null;
            /**
             * Format: uuid
             * @description With an address, the cheapest that fits by default.
             */
            shippingMethodId?: string | null;
            couponCode?: string | null;
            /**
             * @description The total that the buyer was shown. Any other is refused.
             * @example 1999
             */
            expectedTotal?: number;
            /** @description The customer sees it, and it is printed on the invoice. */
            note?: string | null;
        };
        LineQuantityDto: {
            /** Format: uuid */
            lineId: string;
            /** @example 1 */
            quantity: number;
        };
        CancelOrderDto: {
            /** @description Managers only, on a paid order: the units that will never ship. */
            lines?: components["schemas"]["LineQuantityDto"][];
        };
        LineAmountsDto: {
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example 2 */
            quantity: number;
            /** @example each */
            unit: string;
            /** @example 1999 */
            unitPrice: number;
            /**
             * @description The units that `unitPrice` buys.
             * @example 1
             */
            pricePer: number;
            /** @example 3998 */
            total: number;
            /**
             * @description Its share of the order's.
             * @example 0
             */
            discount: number;
            /**
             * @description Whether added or included, and without that on shipping.
             * @example 0
             */
            tax: number;
            /**
             * @description What the buyer pays for it, without shipping.
             * @example 3998
             */
            payable: number;
        };
        ShippingChoiceDto: {
            /** Format: uuid */
            id: string;
            /** @example Standard */
            name: string;
            pickup: boolean;
            /**
             * @description What `shippingFee` would be with it.
             * @example 495
             */
            fee: number;
        };
        OrderQuoteDto: {
            /** @example 3998 */
            subtotal: number;
            /** @example 0 */
            discount: number;
            /** @example 0 */
            shippingFee: number;
            /**
             * @description The tax that is added. It is 0 where prices include tax.
             * @example 0
             */
            tax: number;
            /** @example 3998 */
            total: number;
            /** @example USD */
            currency: string;
            /**
             * @description Whether these amounts are gross.
             * @example false
             */
            pricesIncludeTax: boolean;
            /**
             * @description The tax within gross amounts.
             * @example 0
             */
            taxIncluded: number;
            taxes: components["schemas"]["AppliedTaxDto"][];
            /** Format: uuid */
            shippingMethodId: string | null;
            /** @example Standard */
            shippingMethodName: string | null;
            /** @description The promotion or coupon that lowered the price. */
            promotionName: string | null;
            /** @description Null also for a coupon that saved nothing, and so was not used. */
            couponCode: string | null;
            lines: components["schemas"]["LineAmountsDto"][];
            /** @description All that fit, the cheapest first. */
            shippingMethods: components["schemas"]["ShippingChoiceDto"][];
        };
        EditedLineDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            /** @example 2 */
            quantity: number;
            /**
             * @description In minor units. Managers only. Without it a typed one is kept, and null gives the catalogue's.
             * @example 1999
             */
            unitPrice?: number | null;
        };
        EditOrderDto: {
            /**
             * Format: date-time
             * @description Staff only: hold the stock longer, as for a bank transfer. At most a year.
             */
            expiresAt?: string;
            /**
             * @description Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.
             * @example {
             *       "line1": "1 Market Street",
             *       "city": "Leeds",
             *       "postalCode": "LS1 6DT",
             *       "country": "GB"
             *     }
             */
            shippingAddress?: {
                [key: string]: string;
            } | null;
            /**
             * @description The total that the buyer was shown. Any other is refused.
             * @example 1999
             */
            expectedTotal?: number;
            /** @description The customer sees it, and it is printed on the invoice. */
            note?: string | null;
            lines: components["schemas"]["EditedLineDto"][];
            /**
             * @description In minor units. An employee may give up to the store's `maxEmployeeDiscountPercent`. Without it a typed one is kept, and null has it worked out.
             * @example 0
             */
            discount?: number | null;
            /**
             * @description In minor units. Managers only. Without it a typed one is kept, and null has it worked out.
             * @example 0
             */
            shippingFee?: number | null;
            /**
             * @description In minor units. Managers only, and required where one above 0 was typed. Without it a typed one is kept, and null has it worked out.
             * @example 0
             */
            tax?: number | null;
            /**
             * Format: uuid
             * @description Without it a named one is kept, and null gives the cheapest that fits.
             */
            shippingMethodId?: string | null;
            /** @description Without it the order's coupon is kept, and null drops it. */
            couponCode?: string | null;
        };
        LotQuantityDto: {
            /**
             * @description Its case does not count.
             * @example L-2030-04
             */
            code: string;
            /**
             * Format: date
             * @description The last day on which it may be sold. Needed only when the lot is new.
             * @example 2030-01-31
             */
            expiresOn: string | null;
            /** @example 2 */
            quantity: number;
        };
        LineUnitsDto: {
            /** Format: uuid */
            lineId: string;
            /** @example 1 */
            quantity: number;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @description For a product that tracks lots. */
            lots?: components["schemas"]["LotQuantityDto"][];
            /** @description For a product that tracks serials. */
            serials?: string[];
        };
        FulfillmentDto: {
            /** @example Parcel post */
            shippingMethod: string | null;
            /** @example RR123456785GB */
            trackingNumber: string | null;
            /**
             * @description An ISO 8601 date or time.
             * @example 2030-01-31
             */
            estimatedDelivery: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            orderId: string;
            lines: components["schemas"]["LineUnitsDto"][];
            /**
             * Format: uuid
             * @description Who shipped it. Null for customers.
             */
            actorId: string | null;
            /**
             * Format: date-time
             * @description Set once it has been undone. Customers then no longer see it.
             */
            reversedAt: string | null;
            /** Format: uuid */
            reversedBy: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        NamedLineDto: {
            /** Format: uuid */
            lineId: string;
            /** @example 1 */
            quantity: number;
            /** @description The lot that was really handled. Name a line twice for two lots. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: one for each unit. */
            serials?: string[];
        };
        CreateFulfillmentDto: {
            /** @example Parcel post */
            shippingMethod?: string | null;
            /** @example RR123456785GB */
            trackingNumber?: string | null;
            /**
             * @description An ISO 8601 date or time.
             * @example 2030-01-31
             */
            estimatedDelivery?: string | null;
            /** @description Leave it out to ship all that is left. A short order ships what it holds only when you name it. */
            lines?: components["schemas"]["NamedLineDto"][];
            /**
             * Format: uuid
             * @description For an order that holds stock at several locations: the one that ships these.
             */
            locationId?: string;
        };
        PatchFulfillmentDto: {
            /** @example Parcel post */
            shippingMethod?: string | null;
            /** @example RR123456785GB */
            trackingNumber?: string | null;
            /**
             * @description An ISO 8601 date or time.
             * @example 2030-01-31
             */
            estimatedDelivery?: string | null;
        };
        CorrectionDto: {
            /**
             * @description Why. The ledger keeps it.
             * @example Booked twice
             */
            note?: string | null;
        };
        ReturnDto: {
            /**
             * @description Whether the units can be sold again.
             * @example true
             */
            restock: boolean;
            /** @description Null for customers. */
            note: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            orderId: string;
            lines: components["schemas"]["LineUnitsDto"][];
            /**
             * Format: uuid
             * @description Who took it back. Null for customers.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        TakingDto: {
            /** @enum {string} */
            type: "cash" | "terminal" | "transfer" | "account" | "rounding";
            /**
             * @description `sales` less `refunds`, plus `settlements`.
             * @example 4500
             */
            amount: number;
            /** @example 5000 */
            sales: number;
            /** @example 500 */
            refunds: number;
            /** @example 0 */
            settlements: number;
        };
        RecountDto: {
            /** @description The count that it replaced. */
            previousCash: number;
            note: string;
            /** Format: uuid */
            actorId: string;
            /** Format: date-time */
            createdAt: string;
        };
        TillSessionDto: {
            /** Format: uuid */
            id: string;
            /** @example Front till */
            name: string;
            /** @enum {string} */
            status: "open" | "closed";
            /** Format: uuid */
            locationId: string;
            /** @example USD */
            currency: string;
            /** @example 10000 */
            openingCash: number;
            /**
             * @description The sum of the cash movements into the drawer.
             * @example 0
             */
            paidIn: number;
            /**
             * @description The sum of those out of it.
             * @example 2000
             */
            paidOut: number;
            /** @description One entry for each type of tender that was used, but for `account`. */
            takings: components["schemas"]["TakingDto"][];
            /**
             * @description Account sales less their refunds. No money came in for them.
             * @example 0
             */
            accountSales: number;
            /**
             * @description The float, the cash takings and the cash movements together.
             * @example 12500
             */
            expectedCash: number;
            /** @example 12500 */
            countedCash: number | null;
            /**
             * @description Counted less expected. Null while it is open.
             * @example 0
             */
            difference: number | null;
            /** @description Given at the closing. */
            note: string | null;
            recounts: components["schemas"]["RecountDto"][];
            /** Format: uuid */
            openedBy: string;
            /** Format: uuid */
            closedBy: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            closedAt: string | null;
        };
        OpenTillDto: {
            /**
             * @description One session is open for each name, whatever its case.
             * @example Front till
             */
            name: string;
            /**
             * @description The float, in minor units.
             * @example 10000
             */
            openingCash: number;
            /**
             * Format: uuid
             * @description Where its sales take their stock. The default location by default.
             */
            locationId?: string;
        };
        CloseTillDto: {
            /**
             * @description All the cash in the drawer, with the float, in minor units.
             * @example 10000
             */
            countedCash: number;
            note?: string | null;
        };
        RecountTillDto: {
            /**
             * @description In minor units.
             * @example 10000
             */
            countedCash: number;
            /** @example A note was stuck under the tray */
            note: string;
        };
        CashMovementDto: {
            /**
             * @description In minor units. Negative takes cash out.
             * @example -2000
             */
            amount: number;
            /** @example Window cleaner */
            note: string;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            tillSessionId: string;
            /** Format: uuid */
            actorId: string;
            /** Format: date-time */
            createdAt: string;
        };
        CreateCashMovementDto: {
            /**
             * @description In minor units. Negative takes cash out.
             * @example -2000
             */
            amount: number;
            /** @example Window cleaner */
            note: string;
        };
        TenderDto: {
            /** @enum {string} */
            type: "cash" | "terminal" | "transfer" | "account" | "rounding";
            /**
             * @description Cash is without its change. Only `rounding` can be negative.
             * @example 3998
             */
            amount: number;
            /** @description Null for customers. */
            reference: string | null;
        };
        SettlementDto: {
            /** @description They come to exactly the amount. Empty where none were given. */
            tenders: components["schemas"]["TenderDto"][];
            /**
             * @description The cash to hand back.
             * @example 0
             */
            change: number;
            /**
             * Format: uuid
             * @description Null for customers.
             */
            tillSessionId: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            customerId: string;
            /**
             * @description By how much it lowered the balance.
             * @example 5000
             */
            amount: number;
            /**
             * @description What the customer owed afterwards.
             * @example 0
             */
            balance: number;
            /**
             * Format: uuid
             * @description The settlement that it undid.
             */
            reversalOf: string | null;
            /** @example USD */
            currency: string;
            /** @description Null for customers. */
            note: string | null;
            /**
             * Format: uuid
             * @description Who recorded it. Null for customers.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        NewTenderDto: {
            /** @enum {string} */
            type: "cash" | "terminal" | "transfer" | "account";
            /**
             * @description In minor units. For cash, what the buyer hands over.
             * @example 5000
             */
            amount: number;
            /** @description Such as the number on the terminal's slip. */
            reference?: string | null;
        };
        CreateSettlementDto: {
            /** @description Of any type but `account`. */
            tenders: components["schemas"]["NewTenderDto"][];
            /**
             * Format: uuid
             * @description The open till that the tenders go through.
             */
            tillSessionId?: string;
            /** @description By how much to lower the balance. By default, as much of it as the tenders cover. More than the balance is a deposit. With a negative amount, a manager pays the tenders out or takes a wrong settlement back. */
            amount?: number;
            /**
             * Format: uuid
             * @description The settlement that this one undoes, which is allowed once. `amount` must be the opposite of its own.
             */
            reversalOf?: string;
            note?: string | null;
        };
        GatewayErrorDto: {
            /**
             * @description The vendor's own code.
             * @example testmode_charges_only
             */
            code: string;
            message: string | null;
            /** @description Finds the call in the vendor's dashboard. */
            requestId: string | null;
            /** @enum {string|null} */
            meaning: "set_up" | "below_minimum" | "above_maximum" | "already_refunded" | "disputed" | null;
        };
        AttemptDto: {
            /** Format: uuid */
            id: string;
            /** @example sandbox */
            gateway: string;
            /**
             * @example captured
             * @enum {string}
             */
            state: "authorizing" | "requires_action" | "capturing" | "captured" | "declined" | "abandoned" | "voided";
            /**
             * @example captured
             * @enum {string}
             */
            outcome: "pending" | "captured" | "declined" | "unavailable" | "cancelled" | "capture_refused";
            /** @example 412 */
            durationMs: number | null;
            /** @description The gateway's own reason. Customers get only one that is about the amount. */
            gatewayError: components["schemas"]["GatewayErrorDto"] | null;
            /** Format: date-time */
            createdAt: string;
        };
        DisputeDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            paymentId: string;
            /** Format: uuid */
            orderId: string;
            /** @description The gateway's own id. */
            transactionId: string;
            /**
             * @description The order cannot ship unless it is `won`.
             * @enum {string}
             */
            status: "open" | "won" | "lost";
            /** @example 3998 */
            amount: number;
            /**
             * @description In the gateway's own words. Null for customers.
             * @example fraudulent
             */
            reason: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        PaymentDto: {
            /** @description They come to exactly the amount. Empty where none were given. */
            tenders: components["schemas"]["TenderDto"][];
            /**
             * @description The cash to hand back.
             * @example 0
             */
            change: number;
            /**
             * Format: uuid
             * @description Null for customers.
             */
            tillSessionId: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            orderId: string;
            /** Format: uuid */
            customerId: string | null;
            /**
             * @example completed
             * @enum {string}
             */
            status: "pending" | "requires_action" | "completed" | "failed" | "cancelled";
            /** @enum {string} */
            method: "card" | "manual";
            /** @example 3998 */
            amount: number;
            /** @example USD */
            currency: string;
            /**
             * @description `manual` for a manual payment.
             * @example sandbox
             */
            gateway: string;
            /** @description The gateway's own id. */
            transactionId: string | null;
            /** @description Null for customers, where staff wrote it. */
            reference: string | null;
            /**
             * @description Null until the payment is completed, and for customers.
             * @example 116
             */
            processingFee: number | null;
            /** @description Whether the fee comes from the configured rate, for want of the gateway's own figure. False for customers. */
            processingFeeEstimated: boolean;
            /**
             * @description The sum of completed refunds.
             * @example 0
             */
            refundedAmount: number;
            /**
             * @description The sum of refunds that await their outcome.
             * @example 0
             */
            pendingRefundAmount: number;
            /** @example 412 */
            processingTimeMs: number | null;
            /** @description While the status is `requires_action`: what the client must do before it confirms. */
            nextAction: {
                [key: string]: string;
            } | null;
            /** @description The error code of a failed payment. */
            failureCode: string | null;
            attempts: components["schemas"]["AttemptDto"][];
            disputes: components["schemas"]["DisputeDto"][];
            /**
             * Format: uuid
             * @description Who paid, or recorded the payment. Null for customers.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        CreatePaymentDto: {
            /** @description How the money of a manual payment, or of its refund, moves. */
            tenders?: components["schemas"]["NewTenderDto"][];
            /**
             * Format: uuid
             * @description The open till that the tenders go through.
             */
            tillSessionId?: string;
            /** Format: uuid */
            orderId: string;
            /**
             * @description `manual`, for cash, a card terminal, a transfer or an account, is for staff only.
             * @default card
             * @enum {string}
             */
            method?: "card" | "manual";
            /**
             * @description The card's token at the primary gateway, or Stripe's confirmation token. Never a card number.
             * @example pm_ok
             */
            paymentMethodId?: string;
            /** @description The card's token at the fallback gateway. Without it there is no failover. */
            fallbackPaymentMethodId?: string;
            /** @description Square's proof of 3-D Secure, where its browser SDK gives one. */
            verificationToken?: string;
            /** @description Your own note, such as the reference of a bank transfer. */
            reference?: string | null;
            /**
             * @description If given, it must be the order's total.
             * @example 1999
             */
            amount?: number;
            /** @description If given, it must be the store's currency. */
            currency?: string;
            /**
             * Format: uuid
             * @description If given, it must be the order's customer.
             */
            customerId?: string | null;
        };
        RefundLineDto: {
            /** Format: uuid */
            lineId: string;
            /**
             * @description The units taken back. It is 0 where only money went back.
             * @example 1
             */
            quantity: number;
            /**
             * @description With tax.
             * @example 500
             */
            amount: number;
            /** @example 83 */
            tax: number;
        };
        RefundDto: {
            /** @description They come to exactly the amount. Empty where none were given. */
            tenders: components["schemas"]["TenderDto"][];
            /**
             * @description The cash to hand back.
             * @example 0
             */
            change: number;
            /**
             * Format: uuid
             * @description Null for customers.
             */
            tillSessionId: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            paymentId: string;
            /** Format: uuid */
            orderId: string;
            /**
             * @description A gateway may report days later that a refund failed.
             * @example completed
             * @enum {string}
             */
            status: "pending" | "completed" | "failed";
            /**
             * @description What `lines` and `shipping` come to.
             * @example 500
             */
            amount: number;
            lines: components["schemas"]["RefundLineDto"][];
            /**
             * @description What it gives back of the shipping, with tax.
             * @example 0
             */
            shipping: number;
            /**
             * @description The tax within `amount`.
             * @example 83
             */
            tax: number;
            /** @example USD */
            currency: string;
            /** @description Null for customers. */
            reason: string | null;
            transactionId: string | null;
            /**
             * @description `gateway` for a refund that was made in the gateway's dashboard.
             * @enum {string}
             */
            origin: "shop" | "gateway";
            /**
             * Format: uuid
             * @description Who asked for it. Null for customers.
             */
            actorId: string | null;
            /** @description The gateway's own reason. Null for customers. */
            gatewayError: components["schemas"]["GatewayErrorDto"] | null;
            /** Format: date-time */
            createdAt: string;
        };
        CreateRefundDto: {
            /** @description How the money of a manual payment, or of its refund, moves. */
            tenders?: components["schemas"]["NewTenderDto"][];
            /**
             * Format: uuid
             * @description The open till that the tenders go through.
             */
            tillSessionId?: string;
            /**
             * @description In minor units. Without this, `lines` and `shipping`, all that is left is refunded.
             * @example 500
             */
            amount?: number;
            /** @description In place of `amount`: the units to refund, with their share of discount and tax. */
            lines?: components["schemas"]["LineQuantityDto"][];
            /** @description In place of `amount`: refunds what is left of the shipping, with its tax. */
            shipping?: boolean;
            /** @example Arrived chipped */
            reason?: string | null;
        };
        RefundQuoteDto: {
            /**
             * @description What would go back, with tax.
             * @example 500
             */
            amount: number;
            /**
             * @description The tax within `amount`.
             * @example 83
             */
            tax: number;
        };
        CreateRefundQuoteDto: {
            /** @description In place of `amount`: the units to refund, with their share of discount and tax. */
            lines?: components["schemas"]["LineQuantityDto"][];
            /** @description In place of `amount`: refunds what is left of the shipping, with its tax. */
            shipping?: boolean;
        };
        BatchPaymentDto: {
            /** @description They come to exactly the amount. Empty where none were given. */
            tenders: components["schemas"]["TenderDto"][];
            /**
             * @description The cash to hand back.
             * @example 0
             */
            change: number;
            /**
             * Format: uuid
             * @description Null for customers.
             */
            tillSessionId: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            orderId: string;
            /** Format: uuid */
            customerId: string | null;
            /**
             * @example completed
             * @enum {string}
             */
            status: "pending" | "requires_action" | "completed" | "failed" | "cancelled";
            /** @enum {string} */
            method: "card" | "manual";
            /** @example 3998 */
            amount: number;
            /** @example USD */
            currency: string;
            /**
             * @description `manual` for a manual payment.
             * @example sandbox
             */
            gateway: string;
            /** @description The gateway's own id. */
            transactionId: string | null;
            /** @description Null for customers, where staff wrote it. */
            reference: string | null;
            /**
             * @description Null until the payment is completed, and for customers.
             * @example 116
             */
            processingFee: number | null;
            /** @description Whether the fee comes from the configured rate, for want of the gateway's own figure. False for customers. */
            processingFeeEstimated: boolean;
            /**
             * @description The sum of completed refunds.
             * @example 0
             */
            refundedAmount: number;
            /**
             * @description The sum of refunds that await their outcome.
             * @example 0
             */
            pendingRefundAmount: number;
            /** @example 412 */
            processingTimeMs: number | null;
            /** @description While the status is `requires_action`: what the client must do before it confirms. */
            nextAction: {
                [key: string]: string;
            } | null;
            /** @description The error code of a failed payment. */
            failureCode: string | null;
            attempts: components["schemas"]["AttemptDto"][];
            disputes: components["schemas"]["DisputeDto"][];
            /**
             * Format: uuid
             * @description Who paid, or recorded the payment. Null for customers.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /**
             * @description Its place in the request.
             * @example 0
             */
            index: number;
        };
        ErrorDto: {
            /**
             * @description Stable: branch on this, not on the message.
             * @example NOT_FOUND
             */
            code: string;
            message: string;
            /** @description Whether the same request may succeed later. */
            retryable: boolean;
            field?: string;
            details?: {
                [key: string]: unknown;
            };
        };
        BatchFailureDto: {
            /**
             * @description Its place in the request.
             * @example 1
             */
            index: number;
            /** Format: uuid */
            orderId: string;
            /**
             * @description The order's total, or 0 where there is no such order.
             * @example 1999
             */
            amount: number;
            error: components["schemas"]["ErrorDto"];
        };
        BatchSummaryDto: {
            /** @description The sum of the next three. */
            totalAmount: number;
            successfulAmount: number;
            pendingAmount: number;
            failedAmount: number;
            /**
             * @description The percentage of the payments that completed.
             * @example 50
             */
            successRate: number;
        };
        BatchDto: {
            successful: components["schemas"]["BatchPaymentDto"][];
            pending: components["schemas"]["BatchPaymentDto"][];
            failed: components["schemas"]["BatchFailureDto"][];
            summary: components["schemas"]["BatchSummaryDto"];
        };
        CreateBatchDto: {
            payments: components["schemas"]["CreatePaymentDto"][];
        };
        BreakerDto: {
            /** @enum {string} */
            state: "closed" | "open" | "half-open";
            /** @description Steps that got no clear answer, since the start or the last reset. Declines never count. */
            failures: number;
            successes: number;
            totalCalls: number;
            blockedCalls: number;
            /** Format: date-time */
            lastFailureAt: string | null;
            /** Format: date-time */
            lastSuccessAt: string | null;
        };
        GatewayDto: {
            /** @example sandbox */
            name: string;
            /** @enum {string} */
            position: "primary" | "fallback";
            /** @description For staff: the breaker of the replica that answered. */
            breaker?: components["schemas"]["BreakerDto"];
            /** @description For staff: what is wrong with the account or its keys, until the same kind of call next succeeds. */
            setUpFault?: components["schemas"]["GatewayErrorDto"];
        };
        UnsettledDto: {
            /**
             * @description The step that has no outcome.
             * @enum {string}
             */
            step: "authorization" | "capture" | "void" | "refund";
            /**
             * Format: uuid
             * @description The attempt's or refund's id, which is its reference at the gateway.
             */
            id: string;
            /** Format: uuid */
            paymentId: string;
            /** Format: uuid */
            orderId: string;
            /** @example stripe */
            gateway: string;
            transactionId: string | null;
            /** @example 3998 */
            amount: number;
            gatewayError: components["schemas"]["GatewayErrorDto"] | null;
            /** Format: date-time */
            createdAt: string;
        };
        MismatchDto: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            kind: "capture_without_order" | "capture_of_another_amount" | "refund_not_recorded";
            /** @description What happened, and what to do about it. */
            advice: string;
            /** Format: uuid */
            paymentId: string;
            /** Format: uuid */
            orderId: string;
            /** @example stripe */
            gateway: string;
            /** @description The gateway's own id for the capture or refund. */
            transactionId: string;
            /**
             * @description What moved at the gateway.
             * @example 3998
             */
            amount: number;
            /** Format: date-time */
            resolvedAt: string | null;
            /** Format: uuid */
            resolvedBy: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        InvoicePartyDto: {
            /** @example Ada Lovelace */
            name: string | null;
            company: string | null;
            /** @description The lines of an address. Any of them may be missing. */
            address: {
                [key: string]: unknown;
            } | null;
            taxId: string | null;
            email: string | null;
            phone: string | null;
            /** @description Further lines, such as the seller's letterhead. */
            notes: string[];
        };
        InvoiceTaxShareDto: {
            /**
             * @description An index in the document's `taxes`.
             * @example 0
             */
            rate: number;
            /** @example 200 */
            amount: number;
        };
        InvoiceLineDto: {
            /** @enum {string} */
            kind: "item" | "shipping";
            /** @example MUG-01 */
            sku: string | null;
            /** @example Enamel mug */
            name: string;
            /**
             * @description It is 0 where money went back for a line, but none of its units did.
             * @example 1
             */
            quantity: number;
            /** @example each */
            unit: string;
            /**
             * @description This, `total` and `discount` are gross with `pricesIncludeTax`.
             * @example 1000
             */
            unitPrice: number;
            /**
             * @description The units that `unitPrice` buys.
             * @example 1
             */
            pricePer: number;
            /** @example 1000 */
            total: number;
            /** @example 0 */
            discount: number;
            /** @example 200 */
            tax: number;
            /**
             * @description With tax. These come to the document's `total`.
             * @example 1200
             */
            payable: number;
            taxes: components["schemas"]["InvoiceTaxShareDto"][];
        };
        InvoiceTaxDto: {
            /** @example VAT */
            name: string;
            /** @example 20 */
            percent: number;
            /** @enum {string} */
            category: "standard" | "zero" | "exempt" | "reverse_charge" | "export";
            /**
             * @description What the rate was charged on, without any tax.
             * @example 1000
             */
            net: number;
            /** @example 200 */
            amount: number;
        };
        InvoiceSettlementDto: {
            /**
             * @description `card`, `manual`, `cash`, `terminal`, `transfer` or `rounding`.
             * @example card
             */
            method: string;
            /**
             * @description Cash is without its change. Only `rounding` can be negative.
             * @example 1200
             */
            amount: number;
            /**
             * Format: date
             * @example 2030-01-31
             */
            paidOn: string;
        };
        CorrectedDocumentDto: {
            /** @example INV-1 */
            number: string;
            /**
             * Format: date
             * @example 2030-01-31
             */
            issuedOn: string;
        };
        InvoiceDto: {
            /** Format: uuid */
            id: string;
            /**
             * @description Amounts are positive in both.
             * @enum {string}
             */
            kind: "invoice" | "credit_note";
            /** @example INV-1 */
            number: string;
            /**
             * @description It has no gaps within a kind. Null for payments and refunds from before documents were stored.
             * @example 1
             */
            sequence: number | null;
            /** Format: uuid */
            orderId: string;
            /** @example 1 */
            orderNumber: number;
            /**
             * Format: uuid
             * @description Set on a credit note, and on the invoice that undoes one.
             */
            refundId: string | null;
            /**
             * Format: date
             * @description In the store's time zone.
             * @example 2030-01-31
             */
            issuedOn: string;
            /** @example USD */
            currency: string;
            /** @example false */
            pricesIncludeTax: boolean;
            seller: components["schemas"]["InvoicePartyDto"];
            /** @description Null for a walk-in. */
            buyer: components["schemas"]["InvoicePartyDto"] | null;
            shipTo: {
                [key: string]: string;
            } | null;
            /** @description The goods, and then any shipping. */
            lines: components["schemas"]["InvoiceLineDto"][];
            taxes: components["schemas"]["InvoiceTaxDto"][];
            /**
             * @description All the tax in `total`, whether it was added or included.
             * @example 200
             */
            tax: number;
            /** @example 1200 */
            total: number;
            /** @description How it was paid, or paid out. What went on account is not here. */
            settlements: components["schemas"]["InvoiceSettlementDto"][];
            /**
             * @description What the settlements come to.
             * @example 1200
             */
            amountPaid: number;
            /**
             * @description What an invoice charged to the buyer's account. Settling does not lower it.
             * @example 0
             */
            amountDue: number;
            /**
             * @description What a credit note gave back to the buyer's account.
             * @example 0
             */
            amountCredited: number;
            /** @description The invoice that a credit note reduces, or the credit note that an invoice undoes. */
            corrects: components["schemas"]["CorrectedDocumentDto"] | null;
            note: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        ReturnWithRefundDto: {
            /**
             * @description Whether the units can be sold again.
             * @example true
             */
            restock: boolean;
            /** @description Null for customers. */
            note: string | null;
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            orderId: string;
            lines: components["schemas"]["LineUnitsDto"][];
            /**
             * Format: uuid
             * @description Who took it back. Null for customers.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Present when one was asked for. It may be pending or failed, and is null if the order cost nothing. */
            refund?: components["schemas"]["RefundDto"] | null;
        };
        CreateReturnDto: {
            /**
             * @description Whether the units can be sold again.
             * @example true
             */
            restock: boolean;
            /** @description Null for customers. */
            note?: string | null;
            lines: components["schemas"]["NamedLineDto"][];
            /**
             * Format: uuid
             * @description Where to restock. By default at the till's location, and without a till where the units came from.
             */
            locationId?: string;
            /** @description Managers only: also refunds these units. */
            refund?: boolean;
            /** @description How a manual payment is refunded. By default, as it was paid. */
            tenders?: components["schemas"]["NewTenderDto"][];
            /**
             * Format: uuid
             * @description The open till that the tenders go through.
             */
            tillSessionId?: string;
        };
        SupplierDto: {
            /** @example Northern Enamelware */
            name: string;
            /**
             * Format: email
             * @example orders@example.com
             */
            email: string | null;
            phone: string | null;
            address: string | null;
            /**
             * @description From order to delivery. 7 by default.
             * @example 7
             */
            leadTimeDays: number;
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        SaveSupplierDto: {
            /** @example Northern Enamelware */
            name: string;
            /**
             * Format: email
             * @example orders@example.com
             */
            email?: string | null;
            phone?: string | null;
            address?: string | null;
            /**
             * @description From order to delivery. 7 by default.
             * @example 7
             */
            leadTimeDays?: number;
        };
        PatchSupplierDto: {
            /** @example Northern Enamelware */
            name?: string;
            /**
             * Format: email
             * @example orders@example.com
             */
            email?: string | null;
            phone?: string | null;
            address?: string | null;
            /**
             * @description From order to delivery. 7 by default.
             * @example 7
             */
            leadTimeDays?: number;
        };
        SupplierProductDto: {
            /**
             * @description In minor units.
             * @example 450
             */
            unitCost: number;
            /**
             * @description The units that `unitCost` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            costPer: number;
            /** @example NE-350-BL */
            supplierSku: string | null;
            /**
             * @description The supplier's own by default.
             * @example 7
             */
            leadTimeDays: number | null;
            /**
             * @description Suggested quantities are whole packs. 1 by default.
             * @example 6
             */
            packSize: number;
            /** @description Reordering uses a preferred supplier first, and else the cheapest. */
            preferred: boolean;
            /** Format: uuid */
            supplierId: string;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description What the product's quantities count, such as `each` or `g`.
             * @example each
             */
            unit: string;
        };
        SaveTermsDto: {
            /**
             * @description In minor units.
             * @example 450
             */
            unitCost: number;
            /**
             * @description The units that `unitCost` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            costPer?: number;
            /** @example NE-350-BL */
            supplierSku?: string | null;
            /**
             * @description The supplier's own by default.
             * @example 7
             */
            leadTimeDays?: number | null;
            /**
             * @description Suggested quantities are whole packs. 1 by default.
             * @example 6
             */
            packSize?: number;
            /** @description Reordering uses a preferred supplier first, and else the cheapest. */
            preferred?: boolean;
        };
        PurchaseLineDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description What the product's quantities count, such as `each` or `g`.
             * @example each
             */
            unit: string;
            supplierSku: string | null;
            /** @description Whether a receipt must name a lot. */
            tracksLots: boolean;
            /** @description Whether a receipt must name serials. */
            tracksSerials: boolean;
            /** @example 24 */
            quantity: number;
            /** @example 450 */
            unitCost: number;
            /**
             * @description The units that `unitCost` buys.
             * @example 1
             */
            costPer: number;
            /** @example 0 */
            receivedQuantity: number;
            /**
             * @description Received units that went back to the supplier. They are not expected again.
             * @example 0
             */
            returnedQuantity: number;
        };
        PurchaseOrderDto: {
            /** Format: uuid */
            id: string;
            /** @example 1 */
            number: number;
            /** @enum {string} */
            status: "draft" | "ordered" | "partially_received" | "received" | "cancelled";
            /** Format: uuid */
            supplierId: string;
            /** @example Northern Enamelware */
            supplierName: string;
            /** Format: uuid */
            locationId: string;
            lines: components["schemas"]["PurchaseLineDto"][];
            /** @example 10800 */
            total: number;
            /** @example USD */
            currency: string;
            note: string | null;
            /** Format: date-time */
            orderedAt: string | null;
            /**
             * Format: uuid
             * @description Who placed it. Orders of earlier releases name nobody.
             */
            orderedBy: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        NewPurchaseLineDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            /** @example 24 */
            quantity: number;
            /**
             * @description In minor units. By default, from the supplier's terms.
             * @example 450
             */
            unitCost?: number;
            /**
             * @description The units that `unitCost` buys, 1 by default. A PUT without it keeps that of the product's line.
             * @example 1
             */
            costPer?: number;
        };
        CreatePurchaseOrderDto: {
            /** Format: uuid */
            supplierId: string;
            /** Format: uuid */
            locationId?: string;
            lines: components["schemas"]["NewPurchaseLineDto"][];
            note?: string | null;
            /** @description Without it, the purchase order counts as ordered at once. */
            draft?: boolean;
        };
        SaveDraftDto: {
            /** Format: uuid */
            supplierId: string;
            /** Format: uuid */
            locationId?: string;
            lines: components["schemas"]["NewPurchaseLineDto"][];
            note?: string | null;
        };
        ReceivedLineDto: {
            /** Format: uuid */
            lineId: string;
            /** @example 1 */
            quantity: number;
            /** @example MUG-01 */
            sku: string;
            lotCode: string | null;
            /** @description For a product that tracks serials. */
            serials?: string[];
            /**
             * @description What these units cost. Receipts of storage format 1 lack it.
             * @example 10800
             */
            value?: number;
        };
        ReceiptDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            purchaseOrderId: string;
            lines: components["schemas"]["ReceivedLineDto"][];
            /**
             * Format: uuid
             * @description Who booked it.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            reference: string | null;
            /**
             * Format: date-time
             * @description Set once it has been undone.
             */
            reversedAt: string | null;
            /** Format: uuid */
            reversedBy: string | null;
        };
        ReceiveLineDto: {
            /** Format: uuid */
            lineId: string;
            /** @example 1 */
            quantity: number;
            /** @description Required for a product that tracks lots. Name a line twice for two lots. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: one for each unit. */
            serials?: string[];
            /**
             * @description In minor units. By default, the cost that was ordered.
             * @example 450
             */
            unitCost?: number;
            /**
             * @description The units that `unitCost` buys, 1 by default.
             * @example 1
             */
            costPer?: number;
        };
        CreateReceiptDto: {
            /** @description Leave it out to receive all that is left. */
            lines?: components["schemas"]["ReceiveLineDto"][];
            /** @description The number of the supplier's delivery note. Each can be booked once, unless its receipt is reversed. */
            reference?: string | null;
            /** @description Accepts more than was ordered, also on an order that is received in full or cancelled. */
            overDelivery?: boolean;
        };
        SupplierReturnDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            purchaseOrderId: string;
            lines: components["schemas"]["ReceivedLineDto"][];
            /**
             * Format: uuid
             * @description Who booked it.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            note: string | null;
        };
        CreateSupplierReturnDto: {
            /**
             * @description Why. The ledger keeps it.
             * @example Booked twice
             */
            note?: string | null;
            /** @description Books what is really there, even below what is reserved. Orders that lose their stock become short. */
            allowShort?: boolean;
            lines: components["schemas"]["NamedLineDto"][];
        };
        ValuedItemDto: {
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /** @example 10 */
            onHand: number;
            /**
             * @description Rounded. The value is exact.
             * @example 450
             */
            averageCost: number;
            /**
             * @description The units that `averageCost` buys, which is the product's `pricePer`.
             * @example 1
             */
            costPer: number;
            /** @example 4500 */
            value: number;
        };
        ValuationDto: {
            /** @example USD */
            currency: string;
            /**
             * @description Of all pages.
             * @example 1
             */
            itemCount: number;
            /** @example 4500 */
            totalValue: number;
            /** @description Products with stock, the most valuable first. */
            items: components["schemas"]["ValuedItemDto"][];
        };
        DayValueDto: {
            /**
             * Format: date
             * @example 2030-01-31
             */
            date: string;
            /**
             * @description At the end of the day, or now for today.
             * @example 4500
             */
            value: number;
        };
        ValueHistoryDto: {
            days: components["schemas"]["DayValueDto"][];
        };
        DaySalesDto: {
            /**
             * @description Units of orders that were paid.
             * @example 2
             */
            quantity: number;
            /**
             * @description Units that completed refunds took back, on the day of each.
             * @example 0
             */
            refundedQuantity: number;
            /**
             * @description Goods after discounts, without tax and shipping, on the day of payment.
             * @example 3998
             */
            revenue: number;
            /**
             * @description What completed refunds and disputes took of the goods, without tax, on the day of each.
             * @example 0
             */
            refunds: number;
            /**
             * @description The part of `refunds` that is in disputes which are open or lost.
             * @example 0
             */
            disputes: number;
            /**
             * @description On the day of shipping, less what was restocked.
             * @example 900
             */
            costOfGoods: number;
            /**
             * @description Revenue less refunds and cost of goods.
             * @example 3098
             */
            margin: number;
            /**
             * @description The part of `margin` that is owed back for cancelled and returned units, without tax, on the day of payment.
             * @example 0
             */
            refundDue: number;
            /**
             * Format: date
             * @example 2030-01-31
             */
            date: string;
        };
        ProductSalesDto: {
            /**
             * @description Units of orders that were paid.
             * @example 2
             */
            quantity: number;
            /**
             * @description Units that completed refunds took back, on the day of each.
             * @example 0
             */
            refundedQuantity: number;
            /**
             * @description Goods after discounts, without tax and shipping, on the day of payment.
             * @example 3998
             */
            revenue: number;
            /**
             * @description What completed refunds and disputes took of the goods, without tax, on the day of each.
             * @example 0
             */
            refunds: number;
            /**
             * @description The part of `refunds` that is in disputes which are open or lost.
             * @example 0
             */
            disputes: number;
            /**
             * @description On the day of shipping, less what was restocked.
             * @example 900
             */
            costOfGoods: number;
            /**
             * @description Revenue less refunds and cost of goods.
             * @example 3098
             */
            margin: number;
            /**
             * @description The part of `margin` that is owed back for cancelled and returned units, without tax, on the day of payment.
             * @example 0
             */
            refundDue: number;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
        };
        SalesDto: {
            /**
             * @description Units of orders that were paid.
             * @example 2
             */
            quantity: number;
            /**
             * @description Units that completed refunds took back, on the day of each.
             * @example 0
             */
            refundedQuantity: number;
            /**
             * @description Goods after discounts, without tax and shipping, on the day of payment.
             * @example 3998
             */
            revenue: number;
            /**
             * @description What completed refunds and disputes took of the goods, without tax, on the day of each.
             * @example 0
             */
            refunds: number;
            /**
             * @description The part of `refunds` that is in disputes which are open or lost.
             * @example 0
             */
            disputes: number;
            /**
             * @description On the day of shipping, less what was restocked.
             * @example 900
             */
            costOfGoods: number;
            /**
             * @description Revenue less refunds and cost of goods.
             * @example 3098
             */
            margin: number;
            /**
             * @description The part of `margin` that is owed back for cancelled and returned units, without tax, on the day of payment.
             * @example 0
             */
            refundDue: number;
            /** @example USD */
            currency: string;
            /** Format: date-time */
            from: string;
            /** Format: date-time */
            to: string;
            /** @description Every day of the period, in the store's time zone. */
            days: components["schemas"]["DaySalesDto"][];
            /** @description The highest revenue first. `page` and `limit` apply to this list. */
            products: components["schemas"]["ProductSalesDto"][];
        };
        TenderTakingsDto: {
            /**
             * @description Completed payments. A split one counts for each of its tenders, and once in the total.
             * @example 2
             */
            paymentCount: number;
            /**
             * @description What they came to, with tax and shipping, but for what went on account.
             * @example 4798
             */
            amount: number;
            /**
             * @description Completed refunds that were paid out, on the day that each was made.
             * @example 500
             */
            refunds: number;
            /**
             * @description What customers paid towards their balances, less what was paid out of them.
             * @example 0
             */
            settlements: number;
            /**
             * @description Disputes that are open or lost, on the day that each was opened.
             * @example 0
             */
            disputes: number;
            /**
             * @description The gateways' fees for the payments.
             * @example 139
             */
            fees: number;
            /**
             * @description The part of `fees` that no gateway has confirmed.
             * @example 0
             */
            estimatedFees: number;
            /**
             * @description `amount` and settlements, less refunds, disputes and fees.
             * @example 4159
             */
            net: number;
            /**
             * @description Account sales less their refunds. No money moved, so it is not in `net`.
             * @example 0
             */
            accountSales: number;
            /**
             * @description `card` went through a gateway, and `manual` is a manual payment or refund that named no tenders.
             * @example card
             * @enum {string}
             */
            tender: "cash" | "terminal" | "transfer" | "card" | "manual" | "rounding" | "account";
            /**
             * @description Null but for `card`.
             * @example stripe
             */
            gateway: string | null;
        };
        DayTakingsDto: {
            /**
             * @description Completed payments. A split one counts for each of its tenders, and once in the total.
             * @example 2
             */
            paymentCount: number;
            /**
             * @description What they came to, with tax and shipping, but for what went on account.
             * @example 4798
             */
            amount: number;
            /**
             * @description Completed refunds that were paid out, on the day that each was made.
             * @example 500
             */
            refunds: number;
            /**
             * @description What customers paid towards their balances, less what was paid out of them.
             * @example 0
             */
            settlements: number;
            /**
             * @description Disputes that are open or lost, on the day that each was opened.
             * @example 0
             */
            disputes: number;
            /**
             * @description The gateways' fees for the payments.
             * @example 139
             */
            fees: number;
            /**
             * @description The part of `fees` that no gateway has confirmed.
             * @example 0
             */
            estimatedFees: number;
            /**
             * @description `amount` and settlements, less refunds, disputes and fees.
             * @example 4159
             */
            net: number;
            /**
             * @description Account sales less their refunds. No money moved, so it is not in `net`.
             * @example 0
             */
            accountSales: number;
            /**
             * @description `card` went through a gateway, and `manual` is a manual payment or refund that named no tenders.
             * @example card
             * @enum {string}
             */
            tender: "cash" | "terminal" | "transfer" | "card" | "manual" | "rounding" | "account";
            /**
             * @description Null but for `card`.
             * @example stripe
             */
            gateway: string | null;
            /**
             * Format: date
             * @example 2030-01-31
             */
            date: string;
        };
        TakingsDto: {
            /**
             * @description Completed payments. A split one counts for each of its tenders, and once in the total.
             * @example 2
             */
            paymentCount: number;
            /**
             * @description What they came to, with tax and shipping, but for what went on account.
             * @example 4798
             */
            amount: number;
            /**
             * @description Completed refunds that were paid out, on the day that each was made.
             * @example 500
             */
            refunds: number;
            /**
             * @description What customers paid towards their balances, less what was paid out of them.
             * @example 0
             */
            settlements: number;
            /**
             * @description Disputes that are open or lost, on the day that each was opened.
             * @example 0
             */
            disputes: number;
            /**
             * @description The gateways' fees for the payments.
             * @example 139
             */
            fees: number;
            /**
             * @description The part of `fees` that no gateway has confirmed.
             * @example 0
             */
            estimatedFees: number;
            /**
             * @description `amount` and settlements, less refunds, disputes and fees.
             * @example 4159
             */
            net: number;
            /**
             * @description Account sales less their refunds. No money moved, so it is not in `net`.
             * @example 0
             */
            accountSales: number;
            /** @example USD */
            currency: string;
            /** Format: date-time */
            from: string;
            /** Format: date-time */
            to: string;
            /** @description The whole period, for each tender that was used. */
            tenders: components["schemas"]["TenderTakingsDto"][];
            /** @description One entry for each tender on each day that it was used, in the store's time zone. */
            days: components["schemas"]["DayTakingsDto"][];
        };
        ReportedRateDto: {
            /** @example VAT */
            name: string;
            /** @example 20 */
            percent: number;
            /** @enum {string} */
            category: "standard" | "zero" | "exempt" | "reverse_charge" | "export";
            /**
             * @description Where rates are layered, the same goods are in the `net` of each.
             * @example 1000
             */
            net: number;
            /** @example 200 */
            tax: number;
        };
        TaxReportDto: {
            /** @example USD */
            currency: string;
            /** Format: date-time */
            from: string;
            /** Format: date-time */
            to: string;
            /** @description One for each name, percentage and category, the highest first. */
            rates: components["schemas"]["ReportedRateDto"][];
            /**
             * @description Goods and shipping to which no rate applied.
             * @example 0
             */
            untaxed: number;
            /**
             * @description All sales without their tax, each counted once.
             * @example 1000
             */
            net: number;
            /** @example 200 */
            tax: number;
            /** @example 1200 */
            total: number;
        };
        SuggestionDto: {
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /**
             * @description What the product's quantities count, such as `each` or `g`.
             * @example each
             */
            unit: string;
            /** @example 12 */
            available: number;
            /**
             * @description Owed to short orders.
             * @example 0
             */
            short: number;
            /**
             * @description Ordered from suppliers, and not yet received.
             * @example 0
             */
            incoming: number;
            /**
             * @description In draft purchase orders. It counts like incoming stock, so nothing is drafted twice.
             * @example 0
             */
            drafted: number;
            /**
             * @description Shipped within `sales_days`, less what was restocked.
             * @example 60
             */
            unitsSold: number;
            /** @example 2 */
            dailySales: number;
            /**
             * @description How long the available stock lasts. Null without sales.
             * @example 6
             */
            daysOfCover: number | null;
            /** @example 7 */
            leadTimeDays: number;
            /** @example 14 */
            safetyStock: number;
            /** @example 5 */
            reorderPoint: number | null;
            /**
             * @description Sales during the lead time plus safety stock, or the reorder point if that is higher.
             * @example 28
             */
            reorderLevel: number;
            /** @example 6 */
            packSize: number;
            /** @example 78 */
            suggestedQuantity: number;
            /** Format: uuid */
            supplierId: string | null;
            supplierName: string | null;
            /** @example 450 */
            unitCost: number | null;
            /**
             * @description The units that `unitCost` buys.
             * @example 1
             */
            costPer: number;
        };
        ReorderDto: {
            /** @example USD */
            currency: string;
            /**
             * @description Of all pages.
             * @example 1
             */
            itemCount: number;
            /** @description What runs out soonest comes first. */
            items: components["schemas"]["SuggestionDto"][];
        };
        DraftedOrdersDto: {
            purchaseOrders: components["schemas"]["PurchaseOrderDto"][];
            /** @description Left out, because no supplier is known for them. */
            withoutSupplier: components["schemas"]["SuggestionDto"][];
        };
        DraftOrdersDto: {
            /**
             * Format: uuid
             * @description Judges this location alone, and has the goods sent there.
             */
            locationId?: string;
            /** @description All suggestions by default. */
            productIds?: string[];
            /**
             * @description How many past days give the speed of sales.
             * @default 30
             */
            salesDays?: number;
            /**
             * @description Days of sales to keep as safety stock.
             * @default 7
             */
            safetyDays?: number;
            /**
             * @description Days of sales that an order should bring beyond the reorder level.
             * @default 30
             */
            coverDays?: number;
        };
        ExpiringLotDto: {
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /** Format: uuid */
            lotId: string;
            /** @example L-2030-04 */
            lotCode: string;
            /**
             * Format: date
             * @example 2030-01-31
             */
            expiresOn: string;
            /**
             * @description 0 on its last day, and negative once it has expired.
             * @example 12
             */
            daysLeft: number;
            /** Format: uuid */
            locationId: string;
            /** @example MAIN */
            locationCode: string;
            /** @example 10 */
            onHand: number;
            /** @example 2 */
            reserved: number;
            /**
             * @description At average cost.
             * @example 4500
             */
            value: number;
        };
        ExpiringDto: {
            /** @example USD */
            currency: string;
            /**
             * @description Of all pages.
             * @example 1
             */
            itemCount: number;
            /** @description With those that have expired and are still on hand. */
            items: components["schemas"]["ExpiringLotDto"][];
        };
        StatementEntryDto: {
            /** @enum {string} */
            kind: "sale" | "refund" | "settlement";
            /**
             * Format: uuid
             * @description That of the payment, the refund or the settlement.
             */
            id: string;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: uuid
             * @description Null for a settlement.
             */
            orderId: string | null;
            /** @example 17 */
            orderNumber: number | null;
            /**
             * @description A sale's invoice, or a refund's credit note. It is null for the few seconds until that is issued.
             * @example INV-12
             */
            documentNumber: string | null;
            /**
             * @description The types of tender in which a settlement was paid.
             * @example []
             */
            paidBy: string[];
            /**
             * @description By how much it changed the balance. Of a split payment, that is the part on account.
             * @example 4500
             */
            amount: number;
            /**
             * @description What the customer owed afterwards.
             * @example 4500
             */
            balance: number;
        };
        StatementDto: {
            /** Format: uuid */
            customerId: string;
            /** @example USD */
            currency: string;
            /** Format: date-time */
            from: string;
            /** Format: date-time */
            to: string;
            seller: components["schemas"]["InvoicePartyDto"];
            /** @description Null once the customer is erased. */
            buyer: components["schemas"]["InvoicePartyDto"] | null;
            /**
             * @description What the customer owed before `from`.
             * @example 0
             */
            openingBalance: number;
            /** @description Oldest first. */
            entries: components["schemas"]["StatementEntryDto"][];
            /**
             * @description What the customer owed at `to`. Below 0, the shop owes it.
             * @example 4500
             */
            closingBalance: number;
            /**
             * @description As it is today. Null means no credit.
             * @example 100000
             */
            creditLimit: number | null;
        };
        ImportSummaryDto: {
            /** @example 120 */
            created: number;
            /**
             * @description Records whose fields or stock changed.
             * @example 3
             */
            updated: number;
            /** @example 40 */
            unchanged: number;
            /**
             * @description Rows with errors that `skip_invalid` left out.
             * @example 0
             */
            skipped: number;
            /**
             * @description Counts booked in the ledger.
             * @example 98
             */
            stockChanges: number;
            /** @example 0 */
            errorCount: number;
            /** @example 0 */
            warningCount: number;
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            kind: "products" | "customers" | "suppliers";
            /**
             * @description A failed import has written nothing.
             * @enum {string}
             */
            status: "queued" | "running" | "completed" | "failed";
            /**
             * @description In percent.
             * @example 100
             */
            progress: number;
            /** @example products.xlsx */
            fileName: string;
            /**
             * @description In bytes.
             * @example 18204
             */
            fileSize: number;
            dryRun: boolean;
            skipInvalid: boolean;
            /** Format: uuid */
            locationId: string;
            /**
             * Format: uuid
             * @description Null for the command line.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
        };
        ImportIssueDto: {
            /**
             * @description As a spreadsheet numbers it. Null for the whole file.
             * @example 7
             */
            row: number | null;
            /** @example Unit Price */
            column: string | null;
            /** @example "n/a" is not a number. */
            message: string;
        };
        ImportColumnDto: {
            /** @example Item Code */
            column: string;
            /**
             * @description What it was read as. Null where it was ignored.
             * @example sku
             */
            field: string | null;
        };
        ImportPreviewRowDto: {
            /** @example 2 */
            row: number;
            /** @description One for each of `columns`. */
            cells: string[];
            /** @description The fields as read, with money in minor units. Null if there are none. */
            values: {
                [key: string]: unknown;
            } | null;
        };
        ImportSourceDto: {
            /** @enum {string} */
            format: "csv" | "tsv" | "xlsx";
            /** @enum {string} */
            layout: "generic" | "wix" | "loyverse" | "lightspeed" | "shopify_inventory" | "shopify" | "woocommerce" | "square" | "bigcommerce" | "magento" | "prestashop" | "squarespace" | "zoho" | "odoo" | "google_feed" | "stock_levels";
            /** @example utf-8 */
            encoding: string | null;
            /** @example ; */
            delimiter: string | null;
            sheet: string | null;
            /** @example 1 */
            headerRow: number;
            /** @example decimal_comma */
            numberFormat: string | null;
        };
        ImportDto: {
            /** @example 120 */
            created: number;
            /**
             * @description Records whose fields or stock changed.
             * @example 3
             */
            updated: number;
            /** @example 40 */
            unchanged: number;
            /**
             * @description Rows with errors that `skip_invalid` left out.
             * @example 0
             */
            skipped: number;
            /**
             * @description Counts booked in the ledger.
             * @example 98
             */
            stockChanges: number;
            /** @example 0 */
            errorCount: number;
            /** @example 0 */
            warningCount: number;
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            kind: "products" | "customers" | "suppliers";
            /**
             * @description A failed import has written nothing.
             * @enum {string}
             */
            status: "queued" | "running" | "completed" | "failed";
            /**
             * @description In percent.
             * @example 100
             */
            progress: number;
            /** @example products.xlsx */
            fileName: string;
            /**
             * @description In bytes.
             * @example 18204
             */
            fileSize: number;
            dryRun: boolean;
            skipInvalid: boolean;
            /** Format: uuid */
            locationId: string;
            /**
             * Format: uuid
             * @description Null for the command line.
             */
            actorId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
            /** @description The first 1,000. */
            errors: components["schemas"]["ImportIssueDto"][];
            /** @description The first 1,000. */
            warnings: components["schemas"]["ImportIssueDto"][];
            /** @description Every column of the file, in order. */
            columns: components["schemas"]["ImportColumnDto"][];
            /** @description The first ten rows. Empty for customers, of whom a report keeps nothing. */
            preview: components["schemas"]["ImportPreviewRowDto"][];
            /** @description How the file was read. */
            source: components["schemas"]["ImportSourceDto"] | null;
        };
        UploadImportDto: {
            /**
             * Format: binary
             * @description CSV, TSV or XLSX, of up to 100 MB and 1,000,000 rows.
             */
            file: Blob;
            /**
             * @description What the file lists. Products by default.
             * @enum {string}
             */
            kind?: "products" | "customers" | "suppliers";
            /** @description JSON such as `{"Art.-Nr.": "sku", "Qty": null}`: a header's field (sku, name, description, price, barcode, barcodes, unit, status, family, options, reorderPoint, stock, location, bin, unitCost, costPer, pricePer, taxClass, weightGrams, tracksStock), or null to ignore its column. Customers have id, name, firstName, middleName, lastName, company, email, phone, line1, houseNumber, line2, postalCode, city, region, country, addressName, addressCompany, furtherAddresses, taxId, taxExempt, priceList, creditLimit, balance. Suppliers have id, name, firstName, middleName, lastName, company, email, phone, line1, houseNumber, line2, postalCode, city, region, country, leadTimeDays. */
            mapping?: string;
            /**
             * @description Needed only where the file does not show it.
             * @enum {string}
             */
            numberFormat?: "decimal_point" | "decimal_comma";
            /** @description Such as `windows-1251`, for a text file that is not Unicode. */
            encoding?: string;
        };
        WebhookDto: {
            /** Format: uuid */
            id: string;
            /**
             * @description HTTP or HTTPS, without credentials. A public address, unless `WEBHOOK_ALLOW_PRIVATE_TARGETS` is set.
             * @example http://127.0.0.1:4000/smart-shelf
             */
            url: string;
            /**
             * @description None means all but `stock_changed`, including types that are added later.
             * @example [
             *       "order_paid"
             *     ]
             */
            events: ("product_created" | "product_updated" | "product_deleted" | "stock_low" | "stock_changed" | "stock_count_posted" | "purchase_order_placed" | "purchase_order_received" | "purchase_receipt_reversed" | "purchase_order_returned" | "order_created" | "order_edited" | "order_paid" | "order_cancelled" | "order_expired" | "order_short" | "order_fulfilled" | "fulfillment_updated" | "fulfillment_reversed" | "order_returned" | "payment_completed" | "payment_failed" | "refund_completed" | "refund_failed" | "dispute_opened" | "dispute_closed" | "import_completed" | "customer_erased")[];
            /** @example Accounting */
            description: string | null;
            active: boolean;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        WebhookWithSecretDto: {
            /** Format: uuid */
            id: string;
            /**
             * @description HTTP or HTTPS, without credentials. A public address, unless `WEBHOOK_ALLOW_PRIVATE_TARGETS` is set.
             * @example http://127.0.0.1:4000/smart-shelf
             */
            url: string;
            /**
             * @description None means all but `stock_changed`, including types that are added later.
             * @example [
             *       "order_paid"
             *     ]
             */
            events: ("product_created" | "product_updated" | "product_deleted" | "stock_low" | "stock_changed" | "stock_count_posted" | "purchase_order_placed" | "purchase_order_received" | "purchase_receipt_reversed" | "purchase_order_returned" | "order_created" | "order_edited" | "order_paid" | "order_cancelled" | "order_expired" | "order_short" | "order_fulfilled" | "fulfillment_updated" | "fulfillment_reversed" | "order_returned" | "payment_completed" | "payment_failed" | "refund_completed" | "refund_failed" | "dispute_opened" | "dispute_closed" | "import_completed" | "customer_erased")[];
            /** @example Accounting */
            description: string | null;
            active: boolean;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description Verifies the signatures. Shown only once. */
            secret: string | null;
        };
        CreateWebhookDto: {
            /**
             * @description HTTP or HTTPS, without credentials. A public address, unless `WEBHOOK_ALLOW_PRIVATE_TARGETS` is set.
             * @example http://127.0.0.1:4000/smart-shelf
             */
            url: string;
            /**
             * @description None means all but `stock_changed`, including types that are added later.
             * @example [
             *       "order_paid"
             *     ]
             */
            events?: ("product_created" | "product_updated" | "product_deleted" | "stock_low" | "stock_changed" | "stock_count_posted" | "purchase_order_placed" | "purchase_order_received" | "purchase_receipt_reversed" | "purchase_order_returned" | "order_created" | "order_edited" | "order_paid" | "order_cancelled" | "order_expired" | "order_short" | "order_fulfilled" | "fulfillment_updated" | "fulfillment_reversed" | "order_returned" | "payment_completed" | "payment_failed" | "refund_completed" | "refund_failed" | "dispute_opened" | "dispute_closed" | "import_completed" | "customer_erased")[];
            /** @example Accounting */
            description?: string | null;
            /** @description True by default. An inactive webhook misses its events. */
            active?: boolean;
        };
        PatchWebhookDto: {
            /**
             * @description HTTP or HTTPS, without credentials. A public address, unless `WEBHOOK_ALLOW_PRIVATE_TARGETS` is set.
             * @example http://127.0.0.1:4000/smart-shelf
             */
            url?: string;
            /**
             * @description None means all but `stock_changed`, including types that are added later.
             * @example [
             *       "order_paid"
             *     ]
             */
            events?: ("product_created" | "product_updated" | "product_deleted" | "stock_low" | "stock_changed" | "stock_count_posted" | "purchase_order_placed" | "purchase_order_received" | "purchase_receipt_reversed" | "purchase_order_returned" | "order_created" | "order_edited" | "order_paid" | "order_cancelled" | "order_expired" | "order_short" | "order_fulfilled" | "fulfillment_updated" | "fulfillment_reversed" | "order_returned" | "payment_completed" | "payment_failed" | "refund_completed" | "refund_failed" | "dispute_opened" | "dispute_closed" | "import_completed" | "customer_erased")[];
            /** @example Accounting */
            description?: string | null;
            /** @description True by default. An inactive webhook misses its events. */
            active?: boolean;
        };
        DeliveryAttemptDto: {
            /** Format: date-time */
            startedAt: string;
            /** @example 42 */
            durationMs: number;
            /**
             * @description Null when no answer came.
             * @example 200
             */
            statusCode: number | null;
            /**
             * @description Null for a success.
             * @enum {string|null}
             */
            error: "http_status" | "redirect" | "timeout" | "dns" | "tls" | "connection" | "private_target" | "circuit_open" | "secret_unreadable" | null;
            /** @description The receiver's own id for the request, if its answer had one. */
            receiverRequestId?: string;
        };
        WebhookDeliveryDto: {
            /** Format: uuid */
            id: string;
            /** Format: uuid */
            webhookId: string;
            /**
             * Format: uuid
             * @description Sent as `webhook-id`. Retries and redeliveries keep it.
             */
            eventId: string;
            /** @example order_paid */
            eventType: string;
            /** @description The body that is sent: `type`, `timestamp` and `data`. */
            payload: {
                [key: string]: unknown;
            };
            /** @description Whether it is a test or a redelivery. */
            manual: boolean;
            /** @enum {string} */
            status: "pending" | "succeeded" | "failed" | "cancelled";
            /** @description The oldest first. */
            attempts: components["schemas"]["DeliveryAttemptDto"][];
            /** Format: date-time */
            createdAt: string;
        };
        HealthDto: {
            /** @enum {string} */
            status: "healthy" | "degraded" | "unhealthy";
            /**
             * Format: date-time
             * @description When the server made this answer.
             */
            timestamp: string;
            /**
             * @description Each indicator by name.
             * @example {
             *       "database": {
             *         "status": "healthy",
             *         "responseTimeMs": 1
             *       }
             *     }
             */
            checks: {
                [key: string]: unknown;
            };
        };
        NamedBreakerDto: {
            /** @enum {string} */
            state: "closed" | "open" | "half-open";
            /** @description Steps that got no clear answer, since the start or the last reset. Declines never count. */
            failures: number;
            successes: number;
            totalCalls: number;
            blockedCalls: number;
            /** Format: date-time */
            lastFailureAt: string | null;
            /** Format: date-time */
            lastSuccessAt: string | null;
            /** @example stripe */
            dependency: string;
        };
        QueueDto: {
            /** @example send-mail */
            queue: string;
            waiting: number;
            active: number;
            failed: number;
            /** @description How long the oldest due job has waited. */
            delaySeconds: number;
        };
        BackupStatusDto: {
            /**
             * Format: date-time
             * @description When the last backup was made, by the schedule or by the command.
             */
            lastAt: string | null;
            /**
             * @description How often the server makes one by itself. 0 if it does not.
             * @example 24
             */
            intervalHours: number;
            /**
             * @description Where it puts them.
             * @example /srv/shop/data/backups
             */
            folder: string | null;
            /** @description Says that the last one is too old, or why the last try failed. */
            problem: string | null;
        };
        SystemStatusDto: {
            /** @example 0.1.0 */
            release: string;
            /** @description The replica that answered. Breakers, memory and timings are its own. */
            host: string;
            uptimeSeconds: number;
            memoryBytes: number;
            health: components["schemas"]["HealthDto"];
            breakers: components["schemas"]["NamedBreakerDto"][];
            queues: components["schemas"]["QueueDto"][];
            backup: components["schemas"]["BackupStatusDto"];
        };
        TimingSummaryDto: {
            count: number;
            averageMs: number;
            minMs: number;
            maxMs: number;
            p50Ms: number;
            p95Ms: number;
            p99Ms: number;
        };
        OperationTimingDto: {
            count: number;
            averageMs: number;
            minMs: number;
            maxMs: number;
            p50Ms: number;
            p95Ms: number;
            p99Ms: number;
            /** @example Orders.place */
            name: string;
            /** @description The same figures for the last five minutes, or null if those saw no call. */
            recent: components["schemas"]["TimingSummaryDto"] | null;
        };
        FailedJobDto: {
            /** Format: uuid */
            id: string;
            /** @example send-mail */
            queue: string;
            attempts: number;
            error: string | null;
            /** @description The request that queued it, which finds its attempts in the logs. */
            requestId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            failedAt: string;
        };
        ClientErrorDto: {
            /** @example Cannot read properties of undefined */
            message: string;
            /**
             * @default error
             * @enum {string}
             */
            kind?: "error" | "unhandledrejection" | "render" | "hydration";
            /** @example TypeError */
            name?: string | null;
            stack?: string | null;
            componentStack?: string | null;
            /** @description The page or screen. Secrets in it are masked. */
            url?: string | null;
            /** @description The id of the request that failed, if one did. */
            requestId?: string | null;
        };
        SignInOptionsDto: {
            /** @description The social providers that are on. */
            oauth: ("google" | "github" | "microsoft" | "oidc")[];
            /**
             * @description What to call `oidc`, where that is on.
             * @example Staff directory
             */
            oidcName?: string;
            /** @enum {string} */
            signUp: "open" | "closed";
            /** @description Whether SMS can be a second factor. */
            sms: boolean;
            /** @description Whether passkeys work at the request's `Origin`, or without one, anywhere. */
            passkeys: boolean;
        };
        OAuthExchangeDto: {
            /** @description From an earlier sign-in with `trustDevice`. It skips the second factor. */
            deviceToken?: string | null;
            /** @description Tells your devices apart. By default it is made from the user agent. */
            deviceFingerprint?: string | null;
            /** @description From the redirect to `next`. It lasts 60 seconds and works once. */
            code: string;
            /** @description Required if, and only if, the sign-in began with a `code_challenge`. */
            codeVerifier?: string;
            /** @description The `token` of a verification link, for an account that was made through this provider. */
            verificationToken?: string;
        };
        IdentityDto: {
            /** @example google */
            provider: string;
            /** Format: date-time */
            createdAt: string;
        };
        GuestTokenDto: {
            /** @description Send it as `Authorization: Bearer ...`. It cannot be refreshed. */
            accessToken: string;
            /**
             * @description The seconds until it expires.
             * @example 86400
             */
            expiresIn: number;
        };
        CreateGuestDto: {
            /**
             * Format: email
             * @description Where the receipt goes.
             * @example customer@example.com
             */
            email: string;
        };
        LinkedOrderDto: {
            order: components["schemas"]["OrderDto"];
            /**
             * @description What was charged to the buyer's account. Settling does not lower it.
             * @example 0
             */
            amountOnAccount: number;
            /** @description The oldest first. */
            fulfillments: components["schemas"]["FulfillmentDto"][];
        };
        PickLineDto: {
            /** Format: uuid */
            lineId: string;
            /** @example 1 */
            quantity: number;
            /** Format: uuid */
            productId: string;
            /** @example MUG-01 */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example each */
            unit: string;
            /** Format: uuid */
            locationId: string;
            /** @example MAIN */
            locationCode: string;
            /** @example A-03-2 */
            bin: string | null;
            lot: components["schemas"]["LotNameDto"] | null;
            /** @description Until it ships, the serials that the order holds. Any others may be picked instead. */
            serials: string[];
        };
        PickListDto: {
            /** Format: uuid */
            orderId: string;
            /** @example 1001 */
            number: number;
            /** @enum {string} */
            status: "pending" | "paid" | "partially_fulfilled" | "fulfilled" | "cancelled" | "expired";
            /** @description The order cannot ship, because its payment is disputed or refunded in full. */
            shippingBlocked: boolean;
            /**
             * @description Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.
             * @example {
             *       "line1": "1 Market Street",
             *       "city": "Leeds",
             *       "postalCode": "LS1 6DT",
             *       "country": "GB"
             *     }
             */
            shippingAddress: {
                [key: string]: string;
            } | null;
            shippingMethod: string | null;
            note: string | null;
            /** @description By location and then by bin. Services are left out. */
            lines: components["schemas"]["PickLineDto"][];
        };
        AccountDataDto: {
            user: components["schemas"]["UserDto"];
            sessions: components["schemas"]["SessionDto"][];
            devices: components["schemas"]["DeviceDto"][];
            factors: components["schemas"]["FactorDto"][];
            passkeys: components["schemas"]["PasskeyDto"][];
            identities: components["schemas"]["IdentityDto"][];
            /** @description The newest 10000, newest first. */
            securityEvents: components["schemas"]["SecurityEventDto"][];
            /**
             * @description How many older ones an admin can read in the security log.
             * @example 0
             */
            securityEventsLeftOut: number;
        };
        CustomerExportDto: {
            /** Format: date-time */
            exportedAt: string;
            customer: components["schemas"]["CustomerDto"];
            /** @description Null without a sign-in. That of a member of staff is shown only to its holder and to an admin. */
            account: components["schemas"]["AccountDataDto"] | null;
            /** @description The IP addresses that a guest's limits still count against. */
            networks: string[];
            orders: components["schemas"]["OrderDto"][];
            fulfillments: components["schemas"]["FulfillmentDto"][];
            returns: components["schemas"]["ReturnDto"][];
            payments: components["schemas"]["PaymentDto"][];
            refunds: components["schemas"]["RefundDto"][];
            settlements: components["schemas"]["SettlementDto"][];
            invoices: components["schemas"]["InvoiceDto"][];
            reviews: components["schemas"]["ReviewDto"][];
        };
        ErasureDto: {
            /** Format: uuid */
            customerId: string;
            /**
             * Format: date-time
             * @description When the customer was first erased.
             */
            erasedAt: string;
            /** @description The unpaid orders that this erasure cancelled. */
            cancelledOrderIds: string[];
            /** @description Paid orders with units left. Refund them, or ship them to the address on their invoice. */
            unshippedOrderIds: string[];
            /** @description Other customers with the same email address. They were not erased. */
            sameEmailCustomerIds: string[];
        };
        CreateReceiptMailDto: {
            /**
             * Format: email
             * @description By default, that of the order's customer.
             * @example ada@example.com
             */
            email?: string;
        };
        SaleDto: {
            /** @example 3998 */
            subtotal: number;
            /** @example 0 */
            discount: number;
            /** @example 0 */
            shippingFee: number;
            /**
             * @description The tax that is added. It is 0 where prices include tax.
             * @example 0
             */
            tax: number;
            /** @example 3998 */
            total: number;
            /** @example USD */
            currency: string;
            /**
             * @description Whether these amounts are gross.
             * @example false
             */
            pricesIncludeTax: boolean;
            /**
             * @description The tax within gross amounts.
             * @example 0
             */
            taxIncluded: number;
            taxes: components["schemas"]["AppliedTaxDto"][];
            /** Format: uuid */
            shippingMethodId: string | null;
            /** @example Standard */
            shippingMethodName: string | null;
            /** @description The promotion or coupon that lowered the price. */
            promotionName: string | null;
            /** @description Null also for a coupon that saved nothing, and so was not used. */
            couponCode: string | null;
            /** Format: uuid */
            id: string;
            /**
             * @description Rises with each order, and may have gaps.
             * @example 1001
             */
            number: number;
            /** @enum {string} */
            status: "pending" | "paid" | "partially_fulfilled" | "fulfilled" | "cancelled" | "expired";
            /**
             * @description How it came in. Null for an order of an earlier release.
             * @enum {string|null}
             */
            channel: "online" | "staff" | "counter" | null;
            /** Format: uuid */
            customerId: string | null;
            /**
             * @description Only with `expand=customer`: the name, or else the company or the email address.
             * @example Ada Lovelace
             */
            customerName?: string | null;
            /**
             * Format: uuid
             * @description Shown to staff only.
             */
            locationId?: string;
            lines: components["schemas"]["OrderLineDto"][];
            /** @description Shown to staff only: where the units that it holds are. */
            held?: components["schemas"]["HeldUnitsDto"][];
            /**
             * @description The sum of its completed refunds.
             * @example 0
             */
            refundedAmount: number;
            /**
             * @description What was paid for cancelled and returned units that no refund covers.
             * @example 0
             */
            refundDue: number;
            billingAddress: components["schemas"]["AddressDto"] | null;
            /**
             * @description Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.
             * @example {
             *       "line1": "1 Market Street",
             *       "city": "Leeds",
             *       "postalCode": "LS1 6DT",
             *       "country": "GB"
             *     }
             */
            shippingAddress: {
                [key: string]: string;
            } | null;
            note: string | null;
            /**
             * Format: date-time
             * @description When an unpaid order lets go of its stock. Null once it is paid.
             */
            expiresAt: string | null;
            /** Format: date-time */
            paidAt: string | null;
            /**
             * Format: uuid
             * @description Who placed it, and gave any discount. Null for customers.
             */
            actorId: string | null;
            /**
             * Format: uuid
             * @description Who last edited its lines. Null for customers.
             */
            editedBy: string | null;
            /** Format: date-time */
            editedAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /**
             * Format: uuid
             * @description Null where it cost nothing.
             */
            paymentId: string | null;
            tenders: components["schemas"]["TenderDto"][];
            /**
             * @description The cash to hand back.
             * @example 1002
             */
            change: number;
            /** Format: uuid */
            tillSessionId: string | null;
        };
        SaleLineDto: {
            /**
             * Format: uuid
             * @description Give this or `sku`.
             */
            productId?: string;
            /** @example MUG-01 */
            sku?: string;
            /** @example 2 */
            quantity: number;
            /**
             * @description In minor units. Managers only; the catalogue's price by default.
             * @example 1999
             */
            unitPrice?: number;
            /** @description The lot that is handed over. By default, the first to expire. */
            lot?: components["schemas"]["LotRefDto"];
            /** @description Required for a product that tracks serials: one for each unit. */
            serials?: string[];
        };
        CreateSaleDto: {
            lines: components["schemas"]["SaleLineDto"][];
            /**
             * Format: uuid
             * @description Without it, staff draw on the default location, and a customer on any that has the goods.
             */
            locationId?: string;
            /**
             * Format: uuid
             * @description Staff only. Null, their default, is a walk-in sale.
             */
            customerId?: string | null;
            /**
             * Format: date-time
             * @description Staff only: hold the stock longer, as for a bank transfer. At most a year.
             */
            expiresAt?: string;
            /**
             * @description In minor units. An employee may give up to the store's `maxEmployeeDiscountPercent`.
             * @example 0
             */
            discount?: number;
            /**
             * @description In minor units. Managers only.
             * @example 0
             */
            shippingFee?: number;
            /**
             * @description In minor units. Managers only.
             * @example 0
             */
            tax?: number;
            /**
             * @description Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.
             * @example {
             *       "line1": "1 Market Street",
             *       "city": "Leeds",
             *       "postalCode": "LS1 6DT",
             *       "country": "GB"
             *     }
             */
            shippingAddress?: {
                [key: string]: string;
            } | null;
            /** @description For the invoice. */
            billingAddress?: components["schemas"]["AddressDto"] | null;
            /**
             * Format: uuid
             * @description With an address, the cheapest that fits by default.
             */
            shippingMethodId?: string | null;
            couponCode?: string | null;
            /**
             * @description The total that the buyer was shown. Any other is refused.
             * @example 1999
             */
            expectedTotal?: number;
            /** @description The customer sees it, and it is printed on the invoice. */
            note?: string | null;
            /** @description Only cash may exceed what is due. A sale that costs nothing needs none. */
            tenders: components["schemas"]["NewTenderDto"][];
            /**
             * Format: uuid
             * @description The open till that the tenders go through.
             */
            tillSessionId?: string;
            /** @description The goods are in hand, so book what the stock lacks as found. It does nothing for a product that an order holds, or whose lot is not named. */
            bookFound?: boolean;
        };
        StorefrontDto: {
            /** @example Corner Shop Ltd */
            name: string | null;
            /** @example USD */
            currency: string;
            /**
             * @description How many decimals the minor unit stands for, by ISO 4217.
             * @example 2
             */
            currencyDigits: number;
            /** @example false */
            pricesIncludeTax: boolean;
        };
        StorefrontVariantDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit: string;
            /**
             * @example {
             *       "colour": "blue"
             *     }
             */
            options: {
                [key: string]: string;
            };
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer: number;
            /** Format: uuid */
            id: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            inStock: boolean;
            /** @description Its first image, whose `url` is the large size. */
            image: components["schemas"]["ImageRefDto"] | null;
        };
        FamilyOptionDto: {
            /** @example Size */
            name: string;
            /**
             * @example [
             *       "S",
             *       "M"
             *     ]
             */
            values: string[];
        };
        PriceRangeDto: {
            /**
             * @description In minor units.
             * @example 1999
             */
            min: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            max: number;
        };
        StorefrontProductDto: {
            /**
             * @description Kept as typed, and unique regardless of case.
             * @example MUG-01
             */
            sku: string;
            /** @example Enamel mug */
            name: string;
            /** @example Holds 350 ml. */
            description: string | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /** @example 4006381333931 */
            barcode: string | null;
            /**
             * @description What quantities count. `each` by default.
             * @example each
             */
            unit: string;
            /**
             * @description Shared by the variants of one article.
             * @example enamel-mug
             */
            family: string | null;
            /**
             * @example {
             *       "colour": "blue"
             *     }
             */
            options: {
                [key: string]: string;
            };
            /**
             * @description The units that `price` buys, 1 by default. A PUT without it keeps it.
             * @example 1
             */
            pricePer: number;
            /**
             * @description Of one unit. A PUT without it keeps it.
             * @example 350
             */
            weightGrams: number | null;
            /** Format: uuid */
            id: string;
            /**
             * @description The product's name with its options.
             * @example Enamel mug (blue)
             */
            displayName: string;
            /** @example USD */
            currency: string;
            /**
             * @description To two decimals. Null without reviews.
             * @example 4.5
             */
            averageRating: number | null;
            /** @example 2 */
            reviewCount: number;
            /**
             * @description Whether `price` includes tax. Otherwise an order adds it.
             * @example false
             */
            pricesIncludeTax: boolean;
            /** @description Whether any can be ordered. With `group=family`, whether any variant can. */
            inStock: boolean;
            /** @description The `url` of each is its large size. */
            images: components["schemas"]["ImageRefDto"][];
            categories: components["schemas"]["CategoryRefDto"][];
            /** @description For a product of a family, on its own page and with `group=family`. Its first 250 active products. */
            variants?: components["schemas"]["StorefrontVariantDto"][];
            /** @description For a product of a family, on its own page and with `group=family`. The values that the variants have. */
            familyOptions?: components["schemas"]["FamilyOptionDto"][];
            /** @description For a product of a family, on its own page and with `group=family`. */
            priceRange?: components["schemas"]["PriceRangeDto"];
        };
        StorefrontCategoryDto: {
            /** Format: uuid */
            id: string;
            /** @example Kitchen */
            name: string;
            /** @example kitchen */
            slug: string;
            description: string | null;
            /** Format: uuid */
            parentId: string | null;
        };
        ErrorMetadataDto: {
            /** Format: date-time */
            timestamp: string;
            /** @example 019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21 */
            requestId: string;
            /** @example 4bf92f3577b34da6a3ce929d0e0e4736 */
            traceId: string;
        };
        ErrorResponseDto: {
            /** @example false */
            success: boolean;
            error: components["schemas"]["ErrorDto"];
            metadata: components["schemas"]["ErrorMetadataDto"];
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    System_store: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StoreDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Store_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Corner Shop Ltd",
                 *       "taxId": "GB000000000",
                 *       "email": "shop@example.com",
                 *       "phone": "+44 113 496 0000",
                 *       "currency": "USD",
                 *       "timeZone": "UTC",
                 *       "pricesIncludeTax": false,
                 *       "taxRate": 0,
                 *       "shippingFee": 0,
                 *       "cashRounding": 1,
                 *       "maxEmployeeDiscountPercent": 0,
                 *       "invoicePrefix": "INV-"
                 *     }
                 */
                "application/json": components["schemas"]["PatchStoreDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchStoreDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StoreDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignIn_signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "admin@example.com",
                 *       "password": "your password"
                 *     }
                 */
                "application/json": components["schemas"]["SignInDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SignInDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SignInResultDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignIn_challenge: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "mfaToken": "text"
                 *     }
                 */
                "application/json": components["schemas"]["MfaChallengeDto"];
                "application/x-www-form-urlencoded": components["schemas"]["MfaChallengeDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignIn_verifyCode: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "mfaToken": "text",
                 *       "code": "123456"
                 *     }
                 */
                "application/json": components["schemas"]["MfaVerificationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["MfaVerificationDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TokensDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignIn_refresh: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "refreshToken": "the refreshToken of the last answer"
                 *     }
                 */
                "application/json": components["schemas"]["RefreshDto"];
                "application/x-www-form-urlencoded": components["schemas"]["RefreshDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TokensDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignIn_signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["SignOutDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SignOutDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignUp_signUp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "password": "Copper-Meadow-47-Thistle",
                 *       "email": "customer@example.com",
                 *       "fullName": "New Customer"
                 *     }
                 */
                "application/json": components["schemas"]["SignUpDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SignUpDto"];
            };
        };
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignUp_requestVerification: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com"
                 *     }
                 */
                "application/json": components["schemas"]["EmailDto"];
                "application/x-www-form-urlencoded": components["schemas"]["EmailDto"];
            };
        };
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SignUp_verify: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "text",
                 *       "password": "your password"
                 *     }
                 */
                "application/json": components["schemas"]["VerificationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["VerificationDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Account_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UserDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Account_patchMe: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com",
                 *       "fullName": "Shop Assistant",
                 *       "department": "Warehouse"
                 *     }
                 */
                "application/json": components["schemas"]["PatchProfileDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchProfileDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UserDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Account_listSessions: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SessionDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Account_revokeSession: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Account_listDevices: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["DeviceDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Account_forgetDevice: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    EmailChanges_confirm: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "text"
                 *     }
                 */
                "application/json": components["schemas"]["LinkTokenDto"];
                "application/x-www-form-urlencoded": components["schemas"]["LinkTokenDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    EmailChanges_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passwords_check: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "password": "Copper-Meadow-47-Thistle"
                 *     }
                 */
                "application/json": components["schemas"]["CheckPasswordDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CheckPasswordDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PasswordCheckDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passwords_change: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currentPassword": "your password",
                 *       "newPassword": "Copper-Meadow-47-Thistle"
                 *     }
                 */
                "application/json": components["schemas"]["ChangePasswordDto"];
                "application/x-www-form-urlencoded": components["schemas"]["ChangePasswordDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passwords_requestReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com"
                 *     }
                 */
                "application/json": components["schemas"]["EmailDto"];
                "application/x-www-form-urlencoded": components["schemas"]["EmailDto"];
            };
        };
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passwords_reset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "text",
                 *       "newPassword": "Copper-Meadow-47-Thistle"
                 *     }
                 */
                "application/json": components["schemas"]["ResetPasswordDto"];
                "application/x-www-form-urlencoded": components["schemas"]["ResetPasswordDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Factors_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FactorDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Factors_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "type": "totp",
                 *       "friendlyName": "Work phone"
                 *     }
                 */
                "application/json": components["schemas"]["CreateFactorDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateFactorDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["NewFactorDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Factors_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FactorDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Factors_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Factors_verify: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "123456"
                 *     }
                 */
                "application/json": components["schemas"]["FactorCodeDto"];
                "application/x-www-form-urlencoded": components["schemas"]["FactorCodeDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RecoveryCodesDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Factors_replaceRecoveryCodes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RecoveryCodesDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passkeys_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PasskeyDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Passkeys_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Work laptop",
                 *       "credential": {
                 *         "id": "AAAA",
                 *         "rawId": "AAAA",
                 *         "type": "public-key",
                 *         "response": {
                 *           "clientDataJSON": "AAAA",
                 *           "attestationObject": "AAAA",
                 *           "authenticatorData": "AAAA",
                 *           "publicKey": "AAAA"
                 *         }
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["CreatePasskeyDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreatePasskeyDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["NewPasskeyDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passkeys_creationOptions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PasskeyCreationOptionsDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passkeys_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PasskeyDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passkeys_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Passkeys_rename: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Work laptop"
                 *     }
                 */
                "application/json": components["schemas"]["RenamePasskeyDto"];
                "application/x-www-form-urlencoded": components["schemas"]["RenamePasskeyDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PasskeyDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PasskeySignIn_challenge: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["PasskeyChallengeDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PasskeyChallengeDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PasskeyRequestOptionsDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PasskeySignIn_signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "credential": {
                 *         "id": "AAAA",
                 *         "rawId": "AAAA",
                 *         "type": "public-key",
                 *         "response": {
                 *           "clientDataJSON": "AAAA",
                 *           "authenticatorData": "AAAA",
                 *           "signature": "AAAA",
                 *           "userHandle": "AAAA"
                 *         }
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PasskeySignInDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PasskeySignInDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SignInResultDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PasskeySignIn_verify: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "mfaToken": "text",
                 *       "credential": {
                 *         "id": "AAAA",
                 *         "rawId": "AAAA",
                 *         "type": "public-key",
                 *         "response": {
                 *           "clientDataJSON": "AAAA",
                 *           "authenticatorData": "AAAA",
                 *           "signature": "AAAA",
                 *           "userHandle": "AAAA"
                 *         }
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PasskeyVerificationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PasskeyVerificationDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TokensDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Users_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "email" | "full_name" | "created_at";
                role?: "customer" | "employee" | "manager" | "admin";
                active?: boolean;
                /** @description A part of the address or the name. */
                search?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UserDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Users_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "assistant@example.com",
                 *       "fullName": "Shop Assistant",
                 *       "role": "employee",
                 *       "password": "Copper-Meadow-47-Thistle"
                 *     }
                 */
                "application/json": components["schemas"]["CreateUserDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateUserDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UserDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Users_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UserDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Users_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com",
                 *       "fullName": "Shop Assistant",
                 *       "department": "Warehouse"
                 *     }
                 */
                "application/json": components["schemas"]["PatchUserDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchUserDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UserDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Users_cancelEmailChange: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Users_unlock: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Users_resetMfa: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Actors_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ActorDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ApiKeys_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ApiKeyDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    ApiKeys_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Goods-in scanner",
                 *       "role": "employee"
                 *     }
                 */
                "application/json": components["schemas"]["CreateApiKeyDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateApiKeyDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["NewApiKeyDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ApiKeys_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ApiKeyDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ApiKeys_revoke: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    SecurityLog_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                /** @description The `nextCursor` of the previous page. Unlike `page`, it is not shifted by new entries. */
                cursor?: string;
                user_id?: string;
                type?: "sign_up" | "sign_in" | "sign_in_failed" | "sign_out" | "account_locked" | "account_unlocked" | "session_revoked" | "refresh_token_reused" | "email_verified" | "email_change_requested" | "email_change_cancelled" | "email_changed" | "account_claimed" | "identity_linked" | "identity_unlinked" | "password_changed" | "password_reset_requested" | "password_reset" | "mfa_factor_added" | "mfa_factor_removed" | "mfa_recovery_codes_replaced" | "mfa_requirement_changed" | "mfa_reset" | "passkey_added" | "passkey_renamed" | "passkey_removed" | "user_created" | "user_enabled" | "user_disabled" | "role_changed" | "api_key_created" | "api_key_revoked" | "customer_erased";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SecurityEventDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    SecurityLog_clientIp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ClientIpDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Products_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                /** @description Parts of words, in any order, in the name, SKU, barcodes or description. Where nothing matches, near matches. */
                search?: string;
                /** @description A category's slug or id. Its descendants count too. */
                category?: string;
                /** @description In minor units. */
                min_price?: number;
                /** @description In minor units. */
                max_price?: number;
                /** @description Whether any is available. A service always is. */
                in_stock?: boolean;
                sku?: string;
                /** @description The barcode or a further one. A GTIN matches in every form: EAN-8, UPC-E, UPC-A, EAN-13 and GTIN-14. */
                barcode?: string;
                family?: string;
                /** @description Without it, a product whose SKU or barcode is the whole `search` comes first. */
                sort?: "name" | "price" | "created_at" | "updated_at";
                status?: "active" | "draft" | "discontinued";
                /** @description What has changed from this moment on, in the order of its ids whatever `sort` says. To miss nothing, pass the `nextUpdatedSince` of the last poll. */
                updated_since?: string;
                /** @description With `updated_since`: the `nextCursor` of the previous page. */
                cursor?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
                /** @description Answer with only these fields, and those that are expanded. */
                fields?: ("sku" | "name" | "description" | "price" | "barcode" | "barcodes" | "unit" | "status" | "family" | "options" | "reorderPoint" | "tracksLots" | "tracksSerials" | "tracksStock" | "pricePer" | "taxClass" | "weightGrams" | "id" | "displayName" | "currency" | "averageRating" | "reviewCount" | "version" | "createdAt" | "updatedAt" | "categories" | "inventory" | "images")[];
                expand?: ("category" | "inventory" | "images")[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Products_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sku": "MUG-01",
                 *       "name": "Enamel mug",
                 *       "description": "Holds 350 ml.",
                 *       "price": 1999,
                 *       "barcode": "4006381333931",
                 *       "unit": "each",
                 *       "status": "active",
                 *       "family": "enamel-mug",
                 *       "options": {
                 *         "colour": "blue"
                 *       },
                 *       "reorderPoint": 5,
                 *       "tracksStock": true,
                 *       "pricePer": 1,
                 *       "taxClass": "standard",
                 *       "weightGrams": 350
                 *     }
                 */
                "application/json": components["schemas"]["CreateProductDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateProductDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Products_get: {
        parameters: {
            query?: {
                /** @description Answer with only these fields, and those that are expanded. */
                fields?: ("sku" | "name" | "description" | "price" | "barcode" | "barcodes" | "unit" | "status" | "family" | "options" | "reorderPoint" | "tracksLots" | "tracksSerials" | "tracksStock" | "pricePer" | "taxClass" | "weightGrams" | "id" | "displayName" | "currency" | "averageRating" | "reviewCount" | "version" | "createdAt" | "updatedAt" | "categories" | "inventory" | "images")[];
                expand?: ("category" | "inventory" | "images")[];
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Products_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sku": "MUG-01",
                 *       "name": "Enamel mug",
                 *       "description": "Holds 350 ml.",
                 *       "price": 1999,
                 *       "barcode": "4006381333931",
                 *       "unit": "each",
                 *       "status": "active",
                 *       "family": "enamel-mug",
                 *       "options": {
                 *         "colour": "blue"
                 *       },
                 *       "reorderPoint": 5,
                 *       "tracksStock": true,
                 *       "pricePer": 1,
                 *       "taxClass": "standard",
                 *       "weightGrams": 350
                 *     }
                 */
                "application/json": components["schemas"]["SaveProductDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveProductDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Products_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Products_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "sku": "MUG-01",
                 *       "name": "Enamel mug",
                 *       "description": "Holds 350 ml.",
                 *       "price": 1999,
                 *       "barcode": "4006381333931",
                 *       "unit": "each",
                 *       "status": "active",
                 *       "family": "enamel-mug",
                 *       "options": {
                 *         "colour": "blue"
                 *       },
                 *       "reorderPoint": 5,
                 *       "tracksStock": true,
                 *       "pricePer": 1,
                 *       "taxClass": "standard",
                 *       "weightGrams": 350
                 *     }
                 */
                "application/json": components["schemas"]["PatchProductDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchProductDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    DeletedProducts_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                /** @description What has changed from this moment on, in the order of its ids whatever `sort` says. To miss nothing, pass the `nextUpdatedSince` of the last poll. */
                updated_since?: string;
                /** @description With `updated_since`: the `nextCursor` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["DeletedProductDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Families_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "description": "Holds 350 ml.",
                 *       "unit": "each",
                 *       "status": "active",
                 *       "reorderPoint": 5,
                 *       "tracksStock": true,
                 *       "pricePer": 1,
                 *       "taxClass": "standard",
                 *       "weightGrams": 350,
                 *       "name": "Linen shirt",
                 *       "skuPrefix": "SHIRT",
                 *       "price": 1999,
                 *       "options": {
                 *         "Size": [
                 *           "S",
                 *           "M"
                 *         ],
                 *         "Colour": [
                 *           "Blue",
                 *           "Red"
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["CreateFamilyDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateFamilyDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FamilyDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
                parent_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Categories_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Kitchen"
                 *     }
                 */
                "application/json": components["schemas"]["SaveCategoryDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveCategoryDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Kitchen"
                 *     }
                 */
                "application/json": components["schemas"]["SaveCategoryDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveCategoryDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Kitchen"
                 *     }
                 */
                "application/json": components["schemas"]["PatchCategoryDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchCategoryDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_ofProduct: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
                parent_id?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Categories_assign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "categoryId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21"
                 *     }
                 */
                "application/json": components["schemas"]["AssignCategoryDto"];
                "application/x-www-form-urlencoded": components["schemas"]["AssignCategoryDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CategoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Categories_unassign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                categoryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reviews_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at" | "rating";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReviewDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Reviews_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "rating": 5,
                 *       "title": "Sturdy",
                 *       "body": "It has been dropped twice."
                 *     }
                 */
                "application/json": components["schemas"]["SaveReviewDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveReviewDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReviewDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reviews_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                reviewId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReviewDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reviews_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                reviewId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "rating": 5,
                 *       "title": "Sturdy",
                 *       "body": "It has been dropped twice."
                 *     }
                 */
                "application/json": components["schemas"]["SaveReviewDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveReviewDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReviewDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reviews_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                reviewId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reviews_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                reviewId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "rating": 5,
                 *       "title": "Sturdy",
                 *       "body": "It has been dropped twice."
                 *     }
                 */
                "application/json": components["schemas"]["PatchReviewDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchReviewDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReviewDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Images_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "position" | "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ImageDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Images_add: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["UploadImageDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ImageDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Images_download: {
        parameters: {
            query?: {
                /** @description A smaller version in WebP. An image that cannot be resized comes as it was uploaded. */
                size?: "small" | "medium" | "large";
            };
            header?: never;
            path: {
                id: string;
                imageId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": Blob;
                    "image/png": Blob;
                    "image/gif": Blob;
                    "image/webp": Blob;
                    "image/avif": Blob;
                };
            };
        };
    };
    Images_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                imageId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Levels_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "sku" | "name" | "on_hand" | "bin";
                location_id?: string;
                product_id?: string;
                /** @description Levels whose available stock is at or below the product's reorder point. */
                low_stock?: boolean;
                /** @description Stock at this moment, or at the end of this date. */
                as_of?: string;
                /** @description What has changed from this moment on, in the order of its ids whatever `sort` says. To miss nothing, pass the `nextUpdatedSince` of the last poll. */
                updated_since?: string;
                /** @description With `updated_since`: the `nextCursor` of the previous page. */
                cursor?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LevelDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Levels_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductInventoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Levels_set: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "onHand": 25,
                 *       "bin": "A-03-2"
                 *     }
                 */
                "application/json": components["schemas"]["SetStockDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SetStockDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductInventoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Levels_setBin: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "bin": "A-03-2"
                 *     }
                 */
                "application/json": components["schemas"]["SetBinDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SetBinDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ProductInventoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Movements_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                /** @description The `nextCursor` of the previous page. Unlike `page`, it is not shifted by new entries. */
                cursor?: string;
                product_id?: string;
                location_id?: string;
                reason?: "receipt" | "adjustment" | "count" | "damage" | "loss" | "theft" | "expiry" | "found" | "return" | "sale" | "transfer" | "reversal" | "supplier_return" | "revaluation";
                /** @description The id of the order, transfer or other record that caused the movement. */
                reference_id?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MovementDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Movements_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sku": "MUG-01",
                 *       "quantity": 10,
                 *       "reason": "receipt",
                 *       "unitCost": 450,
                 *       "costPer": 1
                 *     }
                 */
                "application/json": components["schemas"]["CreateMovementDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateMovementDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MovementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Movements_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MovementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Movements_transfer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sku": "MUG-01",
                 *       "quantity": 5
                 *     }
                 */
                "application/json": components["schemas"]["CreateTransferDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateTransferDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TransferDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Movements_getTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TransferDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Locations_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "code" | "name" | "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LocationDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Locations_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "BACK-ROOM",
                 *       "name": "Back room"
                 *     }
                 */
                "application/json": components["schemas"]["SaveLocationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveLocationDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LocationDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Locations_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LocationDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Locations_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "BACK-ROOM",
                 *       "name": "Back room"
                 *     }
                 */
                "application/json": components["schemas"]["SaveLocationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveLocationDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LocationDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Locations_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Locations_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "code": "BACK-ROOM",
                 *       "name": "Back room"
                 *     }
                 */
                "application/json": components["schemas"]["PatchLocationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchLocationDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LocationDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Lots_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "expires_on" | "code";
                product_id?: string;
                code?: string;
                /** @description Lots with stock that have expired, or will within this many days. */
                expiring_within_days?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LotDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Lots_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LotDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Lots_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "expiresOn": "2030-01-31"
                 *     }
                 */
                "application/json": components["schemas"]["PatchLotDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchLotDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LotDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Lots_recall: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LotDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Lots_withdrawRecall: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LotDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Lots_orders: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LotOrderDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Counts_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                status?: "open" | "posted" | "cancelled";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Counts_open: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Year end"
                 *     }
                 */
                "application/json": components["schemas"]["OpenCountDto"];
                "application/x-www-form-urlencoded": components["schemas"]["OpenCountDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Counts_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Counts_lines: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "sku" | "name" | "counted_at" | "bin";
                only?: "counted" | "uncounted" | "differing";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountLineDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Counts_enter: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "entries": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 12
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CountEntriesDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CountEntriesDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountedDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Counts_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["PostCountDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PostCountDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Counts_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CountDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Scans_read: {
        parameters: {
            query: {
                /** @description As the scanner sent it. A group separator is `%1D`. */
                code: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ScanDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Corrections_reverse: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Booked twice"
                 *     }
                 */
                "application/json": components["schemas"]["RemovalDto"];
                "application/x-www-form-urlencoded": components["schemas"]["RemovalDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MovementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Corrections_reverseTransfer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Booked twice"
                 *     }
                 */
                "application/json": components["schemas"]["RemovalDto"];
                "application/x-www-form-urlencoded": components["schemas"]["RemovalDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TransferDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Corrections_revalue: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sku": "MUG-01",
                 *       "unitCost": 450,
                 *       "costPer": 1
                 *     }
                 */
                "application/json": components["schemas"]["CreateRevaluationDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateRevaluationDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MovementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Serials_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "number";
                /** @description The whole number, in any case. */
                number?: string;
                product_id?: string;
                location_id?: string;
                status?: "in_stock" | "sold" | "discarded" | "returned_to_supplier" | "written_off" | "reversed";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SerialDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Serials_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SerialWithHistoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Customers_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "full_name" | "company" | "email" | "balance" | "created_at";
                /** @description A part of the name, the company, the phone number, or an email or postal address. */
                search?: string;
                /** @description Whether the balance is above 0. */
                owes?: boolean;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CustomerDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Customers_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com",
                 *       "phone": "0113 496 0123",
                 *       "taxId": "GB123456789",
                 *       "fullName": "Ada Lovelace"
                 *     }
                 */
                "application/json": components["schemas"]["SaveCustomerDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveCustomerDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CustomerDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Customers_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CustomerDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Customers_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com",
                 *       "phone": "0113 496 0123",
                 *       "taxId": "GB123456789",
                 *       "fullName": "Ada Lovelace"
                 *     }
                 */
                "application/json": components["schemas"]["SaveCustomerDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveCustomerDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CustomerDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Customers_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Customers_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com",
                 *       "phone": "0113 496 0123",
                 *       "taxId": "GB123456789",
                 *       "fullName": "Ada Lovelace"
                 *     }
                 */
                "application/json": components["schemas"]["PatchCustomerDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchCustomerDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CustomerDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TaxRates_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "country" | "created_at";
                country?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TaxRateDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    TaxRates_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "VAT",
                 *       "percent": 20,
                 *       "taxClass": "standard",
                 *       "country": "GB",
                 *       "region": null,
                 *       "postalPrefix": null,
                 *       "layer": 1,
                 *       "validFrom": "2030-01-31"
                 *     }
                 */
                "application/json": components["schemas"]["SaveTaxRateDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveTaxRateDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TaxRateDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TaxRates_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TaxRateDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TaxRates_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "VAT",
                 *       "percent": 20,
                 *       "taxClass": "standard",
                 *       "country": "GB",
                 *       "region": null,
                 *       "postalPrefix": null,
                 *       "layer": 1,
                 *       "validFrom": "2030-01-31"
                 *     }
                 */
                "application/json": components["schemas"]["SaveTaxRateDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveTaxRateDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TaxRateDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TaxRates_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TaxRates_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "VAT",
                 *       "percent": 20,
                 *       "taxClass": "standard",
                 *       "country": "GB",
                 *       "region": null,
                 *       "postalPrefix": null,
                 *       "layer": 1,
                 *       "validFrom": "2030-01-31"
                 *     }
                 */
                "application/json": components["schemas"]["PatchTaxRateDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchTaxRateDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TaxRateDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ShippingMethods_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ShippingMethodDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    ShippingMethods_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Standard",
                 *       "pickup": false,
                 *       "taxClass": null,
                 *       "rates": [
                 *         {
                 *           "fee": 495,
                 *           "countries": [
                 *             "GB",
                 *             "IE"
                 *           ],
                 *           "postalPrefix": null,
                 *           "maxWeightGrams": 2000,
                 *           "minSubtotal": null
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["SaveShippingMethodDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveShippingMethodDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ShippingMethodDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ShippingMethods_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ShippingMethodDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ShippingMethods_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Standard",
                 *       "pickup": false,
                 *       "taxClass": null,
                 *       "rates": [
                 *         {
                 *           "fee": 495,
                 *           "countries": [
                 *             "GB",
                 *             "IE"
                 *           ],
                 *           "postalPrefix": null,
                 *           "maxWeightGrams": 2000,
                 *           "minSubtotal": null
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["SaveShippingMethodDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveShippingMethodDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ShippingMethodDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ShippingMethods_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ShippingMethods_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Standard",
                 *       "pickup": false,
                 *       "taxClass": null
                 *     }
                 */
                "application/json": components["schemas"]["PatchShippingMethodDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchShippingMethodDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ShippingMethodDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Promotions_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
                code?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PromotionDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Promotions_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Spring sale",
                 *       "kind": "percent",
                 *       "value": 10,
                 *       "code": "SPRING10",
                 *       "productIds": [],
                 *       "categoryIds": [],
                 *       "minSubtotal": null,
                 *       "startsAt": null,
                 *       "endsAt": null,
                 *       "maxUses": null,
                 *       "maxUsesPerCustomer": null
                 *     }
                 */
                "application/json": components["schemas"]["SavePromotionDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SavePromotionDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PromotionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Promotions_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PromotionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Promotions_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Spring sale",
                 *       "kind": "percent",
                 *       "value": 10,
                 *       "code": "SPRING10",
                 *       "productIds": [],
                 *       "categoryIds": [],
                 *       "minSubtotal": null,
                 *       "startsAt": null,
                 *       "endsAt": null,
                 *       "maxUses": null,
                 *       "maxUsesPerCustomer": null
                 *     }
                 */
                "application/json": components["schemas"]["SavePromotionDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SavePromotionDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PromotionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Promotions_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Promotions_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Spring sale",
                 *       "value": 10,
                 *       "code": "SPRING10",
                 *       "productIds": [],
                 *       "categoryIds": [],
                 *       "minSubtotal": null,
                 *       "startsAt": null,
                 *       "endsAt": null,
                 *       "maxUses": null,
                 *       "maxUsesPerCustomer": null
                 *     }
                 */
                "application/json": components["schemas"]["PatchPromotionDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchPromotionDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PromotionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PriceListDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    PriceLists_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Trade"
                 *     }
                 */
                "application/json": components["schemas"]["SavePriceListDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SavePriceListDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PriceListDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PriceListDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Trade"
                 *     }
                 */
                "application/json": components["schemas"]["SavePriceListDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SavePriceListDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PriceListDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Trade"
                 *     }
                 */
                "application/json": components["schemas"]["PatchPriceListDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchPriceListDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PriceListDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_listPrices: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ListPriceDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    PriceLists_getPrices: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ListPriceDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_savePrices: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                productId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "prices": [
                 *         {
                 *           "minQuantity": 1,
                 *           "price": 1599
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["SaveListPriceDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveListPriceDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ListPriceDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PriceLists_removePrices: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Orders_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                /** @description One or several, parted by commas. */
                status?: ("pending" | "paid" | "partially_fulfilled" | "fulfilled" | "cancelled" | "expired")[];
                customer_id?: string;
                /** @description Orders that were paid through this till session. */
                till_session_id?: string;
                channel?: "online" | "staff" | "counter";
                /** @description Adds `customerName`. */
                expand?: "customer"[];
                number?: number;
                /** @description Orders that lack some of their stock. */
                short?: boolean;
                /** @description Orders whose cancelled or returned units were not refunded. */
                refund_due?: boolean;
                /** @description An order's number, or a part of its addresses or of its customer's name, company, email or phone. */
                search?: string;
                /** @description What has changed from this moment on, in the order of its ids whatever `sort` says. To miss nothing, pass the `nextUpdatedSince` of the last poll. */
                updated_since?: string;
                /** @description With `updated_since`: the `nextCursor` of the previous page. */
                cursor?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Orders_place: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 2
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreateOrderDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateOrderDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Orders_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Orders_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["CancelOrderDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CancelOrderDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    OrderQuotes_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 2
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreateOrderDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateOrderDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderQuoteDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    OrderEditing_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 3
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["EditOrderDto"];
                "application/x-www-form-urlencoded": components["schemas"]["EditOrderDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    OrderEditing_quote: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 3
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["EditOrderDto"];
                "application/x-www-form-urlencoded": components["schemas"]["EditOrderDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OrderQuoteDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Shipping_listFulfillments: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FulfillmentDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Shipping_fulfill: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "shippingMethod": "Parcel post",
                 *       "trackingNumber": "RR123456785GB",
                 *       "estimatedDelivery": "2030-01-31"
                 *     }
                 */
                "application/json": components["schemas"]["CreateFulfillmentDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateFulfillmentDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FulfillmentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Shipping_getFulfillment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                fulfillmentId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FulfillmentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Fulfillments_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                fulfillmentId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "shippingMethod": "Parcel post",
                 *       "trackingNumber": "RR123456785GB",
                 *       "estimatedDelivery": "2030-01-31"
                 *     }
                 */
                "application/json": components["schemas"]["PatchFulfillmentDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchFulfillmentDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FulfillmentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Fulfillments_reverse: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                fulfillmentId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Booked twice"
                 *     }
                 */
                "application/json": components["schemas"]["CorrectionDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CorrectionDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FulfillmentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Shipping_listReturns: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReturnDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Shipping_takeBack: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "restock": true,
                 *       "lines": [
                 *         {
                 *           "lineId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21",
                 *           "quantity": 1
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreateReturnDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateReturnDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReturnWithRefundDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Shipping_getReturn: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                returnId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReturnDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TillSessions_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                status?: "open" | "closed";
                name?: string;
                location_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TillSessionDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    TillSessions_open: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Front till",
                 *       "openingCash": 10000
                 *     }
                 */
                "application/json": components["schemas"]["OpenTillDto"];
                "application/x-www-form-urlencoded": components["schemas"]["OpenTillDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TillSessionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TillSessions_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TillSessionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TillSessions_close: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "countedCash": 10000
                 *     }
                 */
                "application/json": components["schemas"]["CloseTillDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CloseTillDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TillSessionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TillSessions_recount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "countedCash": 10000,
                 *       "note": "A note was stuck under the tray"
                 *     }
                 */
                "application/json": components["schemas"]["RecountTillDto"];
                "application/x-www-form-urlencoded": components["schemas"]["RecountTillDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TillSessionDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TillSessions_listMovements: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CashMovementDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    TillSessions_moveCash: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": -2000,
                 *       "note": "Window cleaner"
                 *     }
                 */
                "application/json": components["schemas"]["CreateCashMovementDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateCashMovementDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CashMovementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    TillSessions_getMovement: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                movementId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CashMovementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Settlements_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SettlementDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Settlements_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "tenders": [
                 *         {
                 *           "type": "transfer",
                 *           "amount": 5000
                 *         }
                 *       ],
                 *       "amount": 5000
                 *     }
                 */
                "application/json": components["schemas"]["CreateSettlementDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateSettlementDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SettlementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Settlements_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                settlementId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SettlementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Payments_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                order_id?: string;
                /** @description The gateway's own id for any of the payment's attempts. */
                transaction_id?: string;
                status?: "pending" | "requires_action" | "completed" | "failed" | "cancelled";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PaymentDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Payments_pay: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "orderId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21",
                 *       "paymentMethodId": "pm_ok",
                 *       "amount": 1999
                 *     }
                 */
                "application/json": components["schemas"]["CreatePaymentDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreatePaymentDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PaymentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
            /** @description Accepted, and not yet decided. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PaymentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Payments_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PaymentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Payments_confirm: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PaymentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
            /** @description Accepted, and not yet decided. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PaymentDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Refunds_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RefundDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Refunds_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "amount": 500,
                 *       "reason": "Arrived chipped"
                 *     }
                 */
                "application/json": components["schemas"]["CreateRefundDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateRefundDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RefundDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
            /** @description Accepted, and not yet decided. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RefundDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Refunds_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                refundId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RefundDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Refunds_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                refundId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RefundDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    RefundQuotes_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["CreateRefundQuoteDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateRefundQuoteDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["RefundQuoteDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Batches_pay: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "payments": [
                 *         {
                 *           "orderId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21",
                 *           "paymentMethodId": "pm_ok",
                 *           "amount": 1999
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreateBatchDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateBatchDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["BatchDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Gateways_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["GatewayDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Gateways_resetBreaker: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["GatewayDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Gateways_receiveWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Unsettled_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["UnsettledDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Disputes_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                status?: "open" | "won" | "lost";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["DisputeDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Mismatches_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                resolved?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MismatchDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Mismatches_resolve: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["MismatchDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Invoices_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                order_id?: string;
                kind?: "invoice" | "credit_note";
                /** @description The whole number of a document, such as INV-1. */
                number?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["InvoiceDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Invoices_get: {
        parameters: {
            query?: {
                /** @description Overrides `Accept`. `ubl` is an EN 16931 e-invoice. */
                format?: "json" | "pdf" | "ubl";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["InvoiceDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "application/pdf": Blob;
                    "application/xml": Blob;
                };
            };
        };
    };
    Orders_invoice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": Blob;
                };
            };
        };
    };
    TillReceipts_print: {
        parameters: {
            query?: {
                /** @description Gives the slip for this refund of the order, in place of the sale's. */
                refund_id?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": Blob;
                };
            };
        };
    };
    Suppliers_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                };
            };
        };
    };
    Suppliers_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Northern Enamelware",
                 *       "email": "orders@example.com",
                 *       "leadTimeDays": 7
                 *     }
                 */
                "application/json": components["schemas"]["SaveSupplierDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveSupplierDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Northern Enamelware",
                 *       "email": "orders@example.com",
                 *       "leadTimeDays": 7
                 *     }
                 */
                "application/json": components["schemas"]["SaveSupplierDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveSupplierDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Northern Enamelware",
                 *       "email": "orders@example.com",
                 *       "leadTimeDays": 7
                 *     }
                 */
                "application/json": components["schemas"]["PatchSupplierDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchSupplierDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_listTerms: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierProductDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Suppliers_getTerms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_saveTerms: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                productId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "unitCost": 450,
                 *       "costPer": 1,
                 *       "supplierSku": "NE-350-BL",
                 *       "leadTimeDays": 7,
                 *       "packSize": 6
                 *     }
                 */
                "application/json": components["schemas"]["SaveTermsDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveTermsDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Suppliers_removeTerms: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                status?: ("draft" | "ordered" | "partially_received" | "received" | "cancelled")[];
                supplier_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PurchaseOrderDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "supplierId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21",
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 24,
                 *           "unitCost": 450,
                 *           "costPer": 1
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreatePurchaseOrderDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreatePurchaseOrderDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PurchaseOrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_get: {
        parameters: {
            query?: {
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "pdf";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PurchaseOrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "application/pdf": Blob;
                };
            };
        };
    };
    PurchaseOrders_replace: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "supplierId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21",
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 24,
                 *           "unitCost": 450,
                 *           "costPer": 1
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["SaveDraftDto"];
                "application/x-www-form-urlencoded": components["schemas"]["SaveDraftDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PurchaseOrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_submit: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PurchaseOrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_cancel: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PurchaseOrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_listReceipts: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description Only the delivery that booked this entry of the stock ledger. */
                movement_id?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReceiptDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_receive: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["CreateReceiptDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateReceiptDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReceiptDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    PurchaseOrders_getReceipt: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                receiptId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReceiptDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Deliveries_reverseReceipt: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                receiptId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Booked twice"
                 *     }
                 */
                "application/json": components["schemas"]["RemovalDto"];
                "application/x-www-form-urlencoded": components["schemas"]["RemovalDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReceiptDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Deliveries_listReturns: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierReturnDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Deliveries_sendBack: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "Booked twice",
                 *       "lines": [
                 *         {
                 *           "lineId": "019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21",
                 *           "quantity": 1
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreateSupplierReturnDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateSupplierReturnDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierReturnDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Deliveries_getReturn: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                returnId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SupplierReturnDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reports_stock: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "sku" | "name" | "on_hand" | "bin";
                location_id?: string;
                product_id?: string;
                /** @description Levels whose available stock is at or below the product's reorder point. */
                low_stock?: boolean;
                /** @description Stock at this moment, or at the end of this date. */
                as_of?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LevelDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Reports_valuation: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
                /** @description All locations by default. */
                location_id?: string;
                /** @description At this moment, or at the end of this date. */
                as_of?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ValuationDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Reports_valueHistory: {
        parameters: {
            query?: {
                days?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ValueHistoryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reports_sales: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
                /** @description By default, the start of the 30 days that end with `to`. At most 10 years before it. */
                from?: string;
                /** @description By default, the end of today. */
                to?: string;
                /** @description The rows of a file. JSON has both. */
                group_by?: "day" | "product";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SalesDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Reports_takings: {
        parameters: {
            query?: {
                /** @description By default, the start of the 30 days that end with `to`. At most 10 years before it. */
                from?: string;
                /** @description By default, the end of today. */
                to?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TakingsDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Reports_tax: {
        parameters: {
            query?: {
                /** @description By default, the start of the 30 days that end with `to`. At most 10 years before it. */
                from?: string;
                /** @description By default, the end of today. */
                to?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["TaxReportDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Reports_reorder: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
                /** @description All locations by default. */
                location_id?: string;
                /** @description How many past days give the speed of sales. */
                sales_days?: number;
                /** @description Days of sales to keep as safety stock. */
                safety_days?: number;
                /** @description Days of sales that an order should bring beyond the reorder level. */
                cover_days?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ReorderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Reports_draftOrders: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["DraftOrdersDto"];
                "application/x-www-form-urlencoded": components["schemas"]["DraftOrdersDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["DraftedOrdersDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Reports_expiring: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
                /** @description All locations by default. */
                location_id?: string;
                /** @description How far ahead to look. */
                days?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ExpiringDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Statements_get: {
        parameters: {
            query?: {
                /** @description By default, the start of the 30 days that end with `to`. At most 10 years before it. */
                from?: string;
                /** @description By default, the end of today. */
                to?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "csv" | "xlsx" | "pdf";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StatementDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/csv": Blob;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": Blob;
                    "application/pdf": Blob;
                };
            };
        };
    };
    Imports_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                kind?: "products" | "customers" | "suppliers";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ImportSummaryDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Imports_create: {
        parameters: {
            query?: {
                /** @description What the file lists. Products by default. */
                kind?: "products" | "customers" | "suppliers";
                /** @description Report what would happen, and write nothing. */
                dry_run?: boolean;
                /** @description Write the valid rows even if others have errors. */
                skip_invalid?: boolean;
                /** @description Round prices that have too many decimals, with a warning for each. */
                round_prices?: boolean;
                /** @description Where stock was counted, unless the file says. The default location otherwise. */
                location_id?: string;
                /** @description JSON such as `{"Art.-Nr.": "sku", "Qty": null}`: a header's field (sku, name, description, price, barcode, barcodes, unit, status, family, options, reorderPoint, stock, location, bin, unitCost, costPer, pricePer, taxClass, weightGrams, tracksStock), or null to ignore its column. Customers have id, name, firstName, middleName, lastName, company, email, phone, line1, houseNumber, line2, postalCode, city, region, country, addressName, addressCompany, furtherAddresses, taxId, taxExempt, priceList, creditLimit, balance. Suppliers have id, name, firstName, middleName, lastName, company, email, phone, line1, houseNumber, line2, postalCode, city, region, country, leadTimeDays. */
                mapping?: string;
                /** @description Needed only where the file does not show it. */
                number_format?: "decimal_point" | "decimal_comma";
                /** @description Such as `windows-1251`, for a text file that is not Unicode. */
                encoding?: string;
            };
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["UploadImportDto"];
            };
        };
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ImportDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Imports_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ImportDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Labels_print: {
        parameters: {
            query: {
                /** @description Printed in this order. An id may be repeated. */
                product_ids: string[];
                /** @description Of each product. */
                copies?: number;
                /** @description `a4` has 3 × 8 labels of 63.5 × 33.9 mm, and `letter` 3 × 10 of 2⅝ × 1 in. `roll` has one on each page. */
                paper?: "a4" | "letter" | "roll";
                /** @description Labels already used on the first sheet, row by row. */
                skip?: number;
                /** @description Of a label on a roll, 57 by default. */
                width_mm?: number;
                /** @description Of a label on a roll, 32 by default. */
                height_mm?: number;
                /** @description Of the printer of a roll, 203 by default. */
                dpi?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": Blob;
                };
            };
        };
    };
    Webhooks_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Webhooks_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "http://127.0.0.1:4000/smart-shelf",
                 *       "events": [
                 *         "order_paid"
                 *       ],
                 *       "description": "Accounting"
                 *     }
                 */
                "application/json": components["schemas"]["CreateWebhookDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateWebhookDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookWithSecretDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Webhooks_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Webhooks_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Webhooks_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "url": "http://127.0.0.1:4000/smart-shelf",
                 *       "events": [
                 *         "order_paid"
                 *       ],
                 *       "description": "Accounting"
                 *     }
                 */
                "application/json": components["schemas"]["PatchWebhookDto"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchWebhookDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Webhooks_rotateSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookWithSecretDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Deliveries_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "created_at";
                /** @description From this moment, or from the start of this date. */
                from?: string;
                /** @description Up to this moment, or to the end of this date. */
                to?: string;
                /** @description The `nextCursor` of the previous page. Unlike `page`, it is not shifted by new entries. */
                cursor?: string;
                status?: "pending" | "succeeded" | "failed" | "cancelled";
                event_id?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDeliveryDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Deliveries_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDeliveryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Deliveries_redeliver: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDeliveryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Deliveries_sendTest: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["WebhookDeliveryDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    System_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SystemStatusDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    System_timings: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["OperationTimingDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    System_failedJobs: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["FailedJobDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    System_retryJob: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ClientErrors_report: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "message": "Cannot read properties of undefined",
                 *       "name": "TypeError"
                 *     }
                 */
                "application/json": components["schemas"]["ClientErrorDto"];
                "application/x-www-form-urlencoded": components["schemas"]["ClientErrorDto"];
            };
        };
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    OAuth_options: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SignInOptionsDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    OAuth_start: {
        parameters: {
            query?: {
                /** @description Where to return: a path, a URL on an allowed origin, or one of `OAUTH_REDIRECT_URIS`. */
                next?: string;
                /** @description Binds the one-time code to the holder of the verifier (PKCE). */
                code_challenge?: string;
                code_challenge_method?: "S256";
            };
            header?: never;
            path: {
                provider: "google" | "github" | "microsoft" | "oidc";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Redirect. */
            302: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    OAuth_callback: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                provider: "google" | "github" | "microsoft" | "oidc";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Redirect. */
            302: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    OAuth_exchange: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "text"
                 *     }
                 */
                "application/json": components["schemas"]["OAuthExchangeDto"];
                "application/x-www-form-urlencoded": components["schemas"]["OAuthExchangeDto"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SignInResultDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    IdentityLinks_list: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["IdentityDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    IdentityLinks_unlink: {
        parameters: {
            query?: never;
            header?: {
                /** @description The ETag that was read. A changed record answers 412. */
                "If-Match"?: string;
            };
            path: {
                provider: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Guests_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "customer@example.com"
                 *     }
                 */
                "application/json": components["schemas"]["CreateGuestDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateGuestDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["GuestTokenDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    OrderLinks_get: {
        parameters: {
            query: {
                token: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["LinkedOrderDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "text/html": Blob;
                };
            };
        };
    };
    OrderLinks_invoice: {
        parameters: {
            query: {
                token: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": Blob;
                };
            };
        };
    };
    Picking_pickList: {
        parameters: {
            query?: {
                /** @description Only what the order holds at this location. */
                location_id?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "pdf";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PickListDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "application/pdf": Blob;
                };
            };
        };
    };
    Picking_packingSlip: {
        parameters: {
            query?: {
                /** @description The shipment. By default it is what is about to ship, or all that has shipped once nothing is left. */
                fulfillment_id?: string;
                /** @description Overrides `Accept`. A file holds all matching rows, whatever the page. */
                format?: "json" | "pdf";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["PickListDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                    "application/pdf": Blob;
                };
            };
        };
    };
    Privacy_export: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["CustomerExportDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Privacy_erase: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["ErasureDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    ReceiptMails_send: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.com"
                 *     }
                 */
                "application/json": components["schemas"]["CreateReceiptMailDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateReceiptMailDto"];
            };
        };
        responses: {
            /** @description Success. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        /** @enum {object|null} */
                        data: never | null;
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Sales_sell: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe: it gets the first answer again. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "lines": [
                 *         {
                 *           "sku": "MUG-01",
                 *           "quantity": 2
                 *         }
                 *       ],
                 *       "tenders": [
                 *         {
                 *           "type": "cash",
                 *           "amount": 5000
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["CreateSaleDto"];
                "application/x-www-form-urlencoded": components["schemas"]["CreateSaleDto"];
            };
        };
        responses: {
            /** @description Success. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SaleDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Sales_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["SaleDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Storefront_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StorefrontDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Storefront_listProducts: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                /** @description Parts of words, in any order, in the name, SKU, barcodes or description. Where nothing matches, near matches. */
                search?: string;
                /** @description A category's slug or id. Its descendants count too. */
                category?: string;
                /** @description In minor units. */
                min_price?: number;
                /** @description In minor units. */
                max_price?: number;
                /** @description Whether any is available. A service always is. */
                in_stock?: boolean;
                sku?: string;
                /** @description The barcode or a further one. A GTIN matches in every form: EAN-8, UPC-E, UPC-A, EAN-13 and GTIN-14. */
                barcode?: string;
                family?: string;
                /** @description Without it, a product whose SKU or barcode is the whole `search` comes first. */
                sort?: "name" | "price" | "created_at";
                /** @description Gives one entry for each family: the first of its products that the list would have had. */
                group?: "family";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StorefrontProductDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
    Storefront_getProduct: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StorefrontProductDto"];
                        metadata: components["schemas"]["MetadataDto"];
                    };
                };
            };
        };
    };
    Storefront_listCategories: {
        parameters: {
            query?: {
                page?: number;
                limit?: number;
                /** @description By default, times sort newest first and all else ascending. */
                order?: "asc" | "desc";
                sort?: "name" | "created_at";
                parent_id?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {boolean} */
                        success: true;
                        data: components["schemas"]["StorefrontCategoryDto"][];
                        metadata: components["schemas"]["MetadataDto"];
                        pagination: components["schemas"]["PaginationDto"];
                    };
                };
            };
        };
    };
}
